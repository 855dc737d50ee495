import type { Metadata } from "next";
import type { ReactNode } from "react";
import { requestLanguage } from "@/lib/languages";
import "./styles.css";

export const metadata: Metadata = { title: "Meetup planner" };

export default async function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang={(await requestLanguage()).code}>
      <body>{children}</body>
    </html>
  );
}
