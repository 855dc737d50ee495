import { codec, record } from "record.macro";
import type { Meetup, Plan, Venue } from "./types";

export const MeetupRecord = record<Meetup>();
export const VenueRecord = record<Venue>();

// Only the members that are named here are emitted, so the browser gets no decoder.
export const { encode: encodePlan } = codec<Plan>();
