// Looks places of a spec up in the program's JSON Schema.
import type { Step } from "./place";

export interface Schema {
  $ref?: string;
  anyOf?: Schema[];
  allOf?: Schema[];
  definitions?: Record<string, Schema>;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  type?: string | string[];
  description?: string;
  default?: string | number | boolean;
  enum?: (string | number)[];
  examples?: string[];
  const?: string;
  minimum?: number;
  maximum?: number;
}

/** A key or a value, and its help. */
export type Offers = Map<string, string>;

const KIND_KEYS = ["type", "kind"];
const kindOf = (form: Schema): string | undefined => form.properties?.type?.const;

export class Guide {
  constructor(private readonly root: Schema) {}

  /** The keys that a map may gain. Until it names its kind, that is the only one. */
  keys(path: Step[], siblings: Step["siblings"]): Offers {
    const offers: Offers = new Map();
    for (const form of this.matching(this.formsAt(path), siblings)) {
      if (kindOf(form) && !this.kindIn(siblings)) offers.set("type", "Which kind this is.");
      else
        for (const [key, schema] of Object.entries(form.properties ?? {}))
          if (!schema.const && !siblings.has(key)) offers.set(key, this.helpOf([schema]));
    }
    return offers;
  }

  values(path: Step[]): Offers {
    const offers: Offers = new Map();
    const last = path.at(-1);
    const namesKind = KIND_KEYS.includes(last?.key ?? "");
    for (const form of this.formsAt(namesKind ? path.slice(0, -1) : path)) {
      const kind = kindOf(form);
      if (kind) offers.set(kind, form.description ?? "");
    }
    for (const form of this.formsAt(path)) {
      const flags = form.type === "boolean" ? [true, false] : [];
      for (const value of [form.enum ?? [], form.examples ?? [], flags, form.default ?? []].flat())
        if (!offers.has(String(value))) offers.set(String(value), "");
    }
    return offers;
  }

  help(path: Step[]): string {
    const last = path.at(-1);
    const kind = KIND_KEYS.includes(last?.key ?? "") && last && this.kindIn(last.siblings);
    return (kind && this.values(path).get(kind)) || this.helpOf(this.formsAt(path));
  }

  private helpOf(schemas: Schema[]): string {
    const schema = schemas.find(({ description }) => description);
    if (!schema) return "";
    const { description, enum: choices, minimum, maximum } = schema;
    return [
      description,
      choices && `One of ${choices.join(", ")}.`,
      maximum !== undefined && `From ${minimum} to ${maximum}.`,
      schema.default !== undefined && `Default: ${schema.default}.`,
    ]
      .filter(Boolean)
      .join(" ");
  }

  private formsAt(path: Step[]): Schema[] {
    let forms = this.expand(this.root);
    for (const { key, siblings } of path)
      forms = this.matching(forms, siblings).flatMap((form) => {
        if (key === undefined) return this.expand(form.items);
        const isOwn = form.properties && Object.hasOwn(form.properties, key);
        return this.expand(isOwn ? form.properties?.[key] : form.additionalProperties);
      });
    return forms;
  }

  private kindIn(siblings: Step["siblings"]): string | undefined {
    return siblings.get("type") || siblings.get("kind");
  }

  private matching(forms: Schema[], siblings: Step["siblings"]): Schema[] {
    const kind = this.kindIn(siblings);
    return forms.filter((form) => !kind || (kindOf(form) ?? kind) === kind);
  }

  /** The schema itself, and every form that it allows. */
  private expand(schema: Schema | boolean | undefined): Schema[] {
    if (typeof schema !== "object") return [];
    const target = schema.$ref && this.root.definitions?.[schema.$ref.split("/").pop() ?? ""];
    const inner = [...(schema.anyOf ?? []), ...(schema.allOf ?? []), ...(target ? [target] : [])];
    return [schema, ...inner.flatMap((form) => this.expand(form))];
  }
}
