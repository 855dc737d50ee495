import { withRecords } from "record.macro/next";

export default withRecords({ reactStrictMode: true });
