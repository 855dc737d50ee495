import type { CSSProperties } from "react";
import { chain, record } from "record.macro";

interface User {
  id: number;
  name: string;
  email?: string;
  address?: { city?: string };
}

const User = record<User>();
const Style = record<CSSProperties>();

function badgeStyle(color?: string) {
  // Hundreds of optional fields: only the keys that are set.
  const style = Style.make({ margin: 0, color });
  return style;
}

// A small record: one fixed shape.
const ada = User.make({ name: "Ada", id: 1 });

console.log(User.update(ada, { email: "ada@example.com" }));
console.log(badgeStyle(), badgeStyle("teal"));
console.log(chain(ada, (u) => u.address.city.trim(), "no city"));
