// Finds the script blocks that belong to a Vue or Svelte component, and the code in its markup.
// Any other `<script>` is content: of the page, of a string or of a custom block.
//
// Their own compilers cannot do this. Svelte's refuses SCSS and Pug, which are still there when we run, and Vue's is
// not installed wherever `expand` or `check` meets a component.
import type { Span } from "./original";

export interface Block extends Span {
  extension: string;
}

export interface Parts {
  scripts: Block[];
  /** Where the markup holds code. */
  expressions: Span[];
}

interface Tag {
  name: string;
  attributes: string;
  end: number;
  isClosing: boolean;
  /** Whether it has no content, and so no closing tag. */
  isEmpty: boolean;
}

const VOID_ELEMENT = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr|!doctype)$/i;
/** Where Vue's markup holds code: `{{ … }}` and the values of directives. */
const VUE_CODE = /\{\{.*?\}\}|\s(?:v-|[:@#.])[^\s=>]*\s*=\s*(?:"[^"]*"|'[^']*')/gs;
/** In JavaScript: a brace, a backtick, or else a string, a comment or a regular expression, which may hold either. */
const TOKEN =
  /[{}`]|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/[^\n]*|\/\*.*?\*\/|\/(?<=[(,=:?!&|[]\s*\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//gs;

function find(pattern: RegExp, code: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(code);
}

const endOf = (found: RegExpExecArray): number => found.index + found[0].length;

/** The offset after the `}` that closes the code which starts at `from`. */
function endOfCode(code: string, from: number): number {
  for (let at = from, depth = 1, token; (token = find(TOKEN, code, at));) {
    at = token[0] === "`" ? endOfTemplate(code, endOf(token)) : endOf(token);
    if (token[0] === "{") depth++;
    if (token[0] === "}" && --depth === 0) return at;
  }
  return code.length;
}

function endOfTemplate(code: string, from: number): number {
  for (let at = from, token; (token = find(/\\.|`|\$\{/gs, code, at));) {
    if (token[0] === "`") return endOf(token);
    at = token[0] === "${" ? endOfCode(code, endOf(token)) : endOf(token);
  }
  return code.length;
}

class Scanner implements Parts {
  readonly scripts: Block[] = [];
  readonly expressions: Span[] = [];

  constructor(private readonly code: string) {}

  /** A Vue file is a list of blocks, and only `<template>` holds markup. */
  scanVue(): void {
    for (let at = 0, found; (found = find(/<!--.*?-->|<(?=[a-z])/gis, this.code, at));) {
      const tag = found[0] === "<" ? this.tagAt(found.index, false) : undefined;
      if (!tag || tag.isEmpty) at = tag?.end ?? endOf(found);
      else if (tag.name === "template") at = this.skipVueTemplate(tag);
      else at = this.skipRawText(tag, true);
    }
  }

  /** Svelte's scripts stand among its markup, outside every element and block. */
  scanSvelte(): void {
    const open: string[] = [];
    const close = (name: string): void => {
      // This also closes what HTML lets one leave open, such as `<li>`.
      if (open.includes(name)) open.length = open.lastIndexOf(name);
    };
    for (let at = 0, found; (found = find(/<!--.*?-->|<(?=\/?[a-z!])|\{\s*([#/]\w)?/gis, this.code, at));) {
      at = endOf(found);
      if (found[0].startsWith("{")) {
        if (found[1]?.startsWith("#")) open.push("#");
        if (found[1]?.startsWith("/")) close("#");
        at = this.skipExpression(found.index);
      } else if (found[0] === "<") {
        const tag = this.tagAt(found.index, true);
        at = tag.end;
        if (tag.isClosing) close(tag.name);
        else if (tag.isEmpty) continue;
        else if (tag.name === "script" || tag.name === "style") at = this.skipRawText(tag, open.length === 0);
        else if (!VOID_ELEMENT.test(tag.name) || /^[A-Z]/.test(tag.name)) open.push(tag.name);
      }
    }
  }

  private tagAt(start: number, isSvelte: boolean): Tag {
    const { code } = this;
    const opening = find(/<(\/?)([^\s/>]*)/y, code, start) as RegExpExecArray;
    const name = opening[2] as string;
    const holdsCode = isSvelte && name !== "script" && name !== "style";
    let [at, quote] = [endOf(opening), ""];
    while (at < code.length && (quote || code[at] !== ">")) {
      const character = code[at] as string;
      if (character === quote) quote = "";
      else if (!quote && (character === '"' || character === "'")) quote = character;
      at = holdsCode && character === "{" ? this.skipExpression(at) : at + 1;
    }
    const attributes = code.slice(endOf(opening), at);
    return {
      name,
      attributes,
      end: at + 1,
      isClosing: opening[1] === "/",
      isEmpty: attributes.endsWith("/"),
    };
  }

  private skipExpression(start: number): number {
    const end = endOfCode(this.code, start + 1);
    this.expressions.push({ start, end });
    return end;
  }

  /** Passes over an element whose content is not markup, and notes it if it is one of the component's scripts. */
  private skipRawText({ name, attributes, end: start }: Tag, isTopLevel: boolean): number {
    const closing = find(
      new RegExp(String.raw`</${name.replaceAll(/\W/g, "\\$&")}\s*>`, "g"),
      this.code,
      start,
    );
    if (!closing) return start;
    const valueOf = (key: string): string | undefined =>
      new RegExp(String.raw`\s${key}\s*=\s*["']?([\w/+]+)`).exec(attributes)?.[1];
    const holdsData = !/^module$|script$/.test(valueOf("type") ?? "module");
    if (name === "script" && isTopLevel && !holdsData) {
      const language = valueOf("lang") ?? "js";
      const extension = language === "typescript" ? ".ts" : `.${language}`;
      this.scripts.push({ start, end: closing.index, extension });
    }
    return endOf(closing);
  }

  private skipVueTemplate(template: Tag): number {
    const start = template.end;
    const isHtml = !/\slang\s*=(?!\s*["']?html)/.test(template.attributes);
    const end = isHtml ? this.endOfVueMarkup(start) : this.skipRawText(template, false);
    const markup = this.code.slice(start, end).replaceAll(/<!--.*?-->/gs, (text) => " ".repeat(text.length));
    for (const found of markup.matchAll(VUE_CODE))
      this.expressions.push({ start: start + found.index, end: start + endOf(found) });
    return end;
  }

  private endOfVueMarkup(start: number): number {
    let at = start;
    const next = /<!--.*?-->|\{\{.*?\}\}|<(?=\/?[a-z])/gis;
    for (let depth = 1, found; depth > 0 && (found = find(next, this.code, at));) {
      const tag = found[0] === "<" ? this.tagAt(found.index, false) : undefined;
      at = tag?.end ?? endOf(found);
      if (!tag || tag.isEmpty) continue;
      if (tag.name === "template") depth += tag.isClosing ? -1 : 1;
      else if (tag.name === "script" && !tag.isClosing) at = this.skipRawText(tag, false);
    }
    return at;
  }
}

export function partsOf(code: string, filename: string): Parts {
  const scanner = new Scanner(code);
  if (filename.endsWith(".vue")) scanner.scanVue();
  else scanner.scanSvelte();
  return scanner;
}
