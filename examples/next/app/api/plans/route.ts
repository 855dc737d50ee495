import { codec } from "record.macro";
import { plans } from "@/lib/store";
import type { Plan } from "@/lib/types";

const { encode, decode } = codec<Plan>();

export function GET() {
  return Response.json(plans.map((plan) => encode(plan)));
}

export async function POST(request: Request) {
  let plan: Plan;
  try {
    plan = decode(await request.json());
  } catch (error) {
    return Response.json({ error: error instanceof Error ? error.message : "Bad request" }, { status: 400 });
  }
  plans.unshift(plan);
  return Response.json(encode(plan), { status: 201 });
}
