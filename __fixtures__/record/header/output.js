/** @jsx h */
"use client";

const h = (tag, props) => [tag, props];
const view = title => {
  let _record;
  return <a {...(_record = {
    id: "é😀"
  }, title !== void 0 && (_record.title = title), _record)} />;
};
export const views = [view(), view("t")];
