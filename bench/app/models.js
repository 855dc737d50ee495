// The 20 types of a shop's back office. Each has an id and five fields of its own, so no two share a shape.
const ROWS = `
  Customer  name      lastSeen  tier:free,plus,pro           isVerified   tags
  Order     number    paidAt    state:open,paid,sent         isGift       skus
  Product   title     launch    size:small,medium,large      inStock      images
  Invoice   reference dueDate   terms:now,week,month         isSettled    lines
  Shipment  tracking  arrival   speed:ground,air,express     isInsured    parcels
  Review    body      postedAt  mood:good,mixed,bad          isPublic     photos
  Ticket    subject   deadline  priority:low,normal,high     isClosed     labels
  Coupon    code      expiry    kind:percent,amount,gift     isActive     regions
  Supplier  firm      since     rating:new,trusted,blocked   isLocal      brands
  Warehouse city      audited   climate:dry,cool,frozen      isOpen       aisles
  Employee  fullName  hiredAt   role:clerk,lead,admin        isRemote     skills
  Refund    reason    issuedAt  method:card,bank,credit      isPartial    items
  Article   slug      editedAt  stage:draft,review,live      isPinned     topics
  Banner    text      until     place:top,side,footer        isShown      pages
  Payment   payer     bookedAt  currency:eur,usd,gbp         isCaptured   fees
  Category  label     renamed   sort:name,price,date         isHidden     aliases
  Webhook   url       lastCall  format:json,form,xml         isEnabled    events
  Report    caption   ranAt     period:day,week,year         isShared     columns
  Message   content   sentAt    channel:mail,sms,push        isRead       files
  Plan      heading   renewal   billing:monthly,yearly,once  hasTrial     features`;

const MODELS = ROWS.trim()
  .split("\n")
  .map((row) => {
    const [name, text, date, choices, flag, list] = row.trim().split(/\s+/);
    const [choice, ...options] = choices.split(/[:,]/);
    return { name, plural: `${name.toLowerCase()}s`, text, date, choice, options, flag, list };
  });

const typeOf = ({ name, text, date, choice, options, flag, list }) => `interface ${name} {
  id: number;
  ${text}: string;
  ${date}?: Date;
  ${choice}: ${options.map((option) => `"${option}"`).join(" | ")};
  ${flag}: boolean;
  ${list}: string[];
}`;

/** A value as JSON has it. */
const sampleOf = ({ text, date, choice, options, flag, list }, id) => ({
  id,
  [text]: `text ${id}`,
  [date]: `2026-03-0${1 + (id % 9)}T12:00:00.000Z`,
  [choice]: options[id % 3],
  [flag]: id % 2 === 0,
  [list]: ["one", "two"],
});

module.exports = { MODELS, sampleOf, typeOf };
