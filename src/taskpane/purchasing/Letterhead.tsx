import type { ReactElement } from "react";
import type { Enquiry } from "../../sheets/purchasing/enquiry";
import { ChoiceField, TextField } from "../controls/fields";
import { Disclosure } from "../controls/layout";
import { useSetting } from "../shell/useSetting";

export const SEND_ALONE = "Send an enquiry’s sheet alone: the rest of the workbook may hold other makers’ prices.";

const LABELS = {
  company: "Company",
  address: "Address",
  contact: "Contact, phone, e-mail",
  reference: "Your reference",
  drawing: "Drawing numbers",
  note: "Note to the maker",
};

const BLANK = { company: "", address: "", contact: "", reference: "", drawing: "", note: "", language: "English" };

type Typed = typeof BLANK;

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

interface Letterhead {
  readonly typed: Typed;
  readonly setTyped: (typed: Typed) => void;
  /** With the date of the moment. */
  readonly letter: () => Omit<Enquiry, "maker" | "wanted">;
}

/** The company's details, which are kept with the file. */
export function useLetterhead(): Letterhead {
  const [typed, setTyped] = useSetting("purchasing.letterhead", BLANK);
  const language = typed.language === "Polish" ? "Polish" : "English";
  return { typed, setTyped, letter: () => ({ ...typed, language, date: today() }) };
}

export function LetterheadFields(): ReactElement {
  const { typed, setTyped } = useLetterhead();
  return (
    <Disclosure title="Your details for the enquiry">
      {(Object.keys(LABELS) as (keyof typeof LABELS)[]).map((key) => (
        <TextField
          key={key}
          label={LABELS[key]}
          value={typed[key]}
          onChange={(text) => setTyped({ ...typed, [key]: text })}
        />
      ))}
      <ChoiceField
        label="Language for AVIA"
        value={typed.language}
        choices={["English", "Polish"]}
        onChange={(language) => setTyped({ ...typed, language })}
      />
    </Disclosure>
  );
}
