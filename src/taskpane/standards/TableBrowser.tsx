import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { headText } from "../../cells/tables/heads";
import { SOURCE_TABLES } from "../../core/standards/sourceTables";
import type { Table } from "../../core/standards/table";
import { bs, literal } from "../../sheets/formulas";
import { tableBlock } from "../../sheets/standards/tableBlock";
import { DataTable } from "../controls/DataTable";
import { ChoiceField } from "../controls/fields";
import { Code, Hint, Row, Section, Stack } from "../controls/layout";
import { usePane } from "../shell/PaneContext";

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const CHOICES = SOURCE_TABLES.map(({ name }) => ({ value: name, label: capitalised(name) }));

/** The rows' notes would make a narrow table very tall, so they stand under it as numbered footnotes. */
function TableWithFootnotes({ table }: { table: Table }): ReactElement {
  const rows = table.rows();
  const footnotes = [...new Set(rows.flatMap(({ note }) => note ?? []))];
  const fields = Object.keys(table.columns).filter((field) => field !== "note");
  return (
    <>
      <DataTable
        label={table.title}
        heads={fields.map((field) => headText(field, table.columns[field]?.unit))}
        rows={rows.map((row) =>
          fields.map((field, column) =>
            column === 0 && row.note !== undefined ? (
              <span key={field} style={{ whiteSpace: "nowrap" }}>
                {row[field]} <sup>{footnotes.indexOf(row.note) + 1})</sup>
              </span>
            ) : (
              (row[field] ?? "–")
            ),
          ),
        )}
        isMarked={(row) => rows[row]?.note !== undefined}
      />
      {footnotes.map((note, index) => (
        <Hint key={note}>{`${index + 1}) ${note}`}</Hint>
      ))}
    </>
  );
}

export function TableBrowser(): ReactElement {
  const { actions } = usePane();
  const [name, setName] = useState(CHOICES[0]?.value ?? "");
  const table = SOURCE_TABLES.find((each) => each.name === name) as Table;
  const insert = (as: "formula" | "values"): void =>
    void actions.insert(() => tableBlock(table, as), capitalised(name));

  return (
    <Stack>
      <ChoiceField label="Table" value={name} choices={CHOICES} onChange={setName} />
      <Row>
        <Button appearance="primary" size="small" onClick={() => insert("values")}>
          Insert as values
        </Button>
        <Button size="small" onClick={() => insert("formula")}>
          Insert as a formula
        </Button>
      </Row>
      <Code>{`=${bs("SOURCETABLE", literal(name))}`}</Code>
      <Section title={table.title}>
        <Hint>Source: {table.source}. A dash stands where there is no figure.</Hint>
        {table.notes.map((note) => (
          <Hint key={note}>{note}</Hint>
        ))}
        <TableWithFootnotes table={table} />
      </Section>
    </Stack>
  );
}
