import { record } from "record.macro";
import type { Meetup, Venue } from "./types";

export const MeetupRecord = record<Meetup>();
export const VenueRecord = record<Venue>();
