import "@mantine/core/styles.css";
import {
  Accordion,
  Button,
  Checkbox,
  Group,
  MantineProvider,
  Modal,
  NativeSelect,
  Select,
  TextInput,
} from "@mantine/core";
import { useState } from "react";
import { render } from "./render.js";
import { broken, changed } from "./switches.js";

const FILES = [
  { name: "budget.xlsx", size: 40, age: 2 },
  { name: "logo.png", size: 900, age: 3 },
  { name: "notes.txt", size: 2, age: 1 },
];
const ORDERS = {
  Name: (a, b) => a.name.localeCompare(b.name),
  "Newest first": (a, b) => a.age - b.age,
  "Largest first": (a, b) => b.size - a.size,
};

function Sharing() {
  const [days, setDays] = useState("7");
  const [link, setLink] = useState("");
  const expiry = (
    <TextInput label="Days until it expires" value={days} onChange={(event) => setDays(event.target.value)} />
  );
  return (
    <section aria-label="Sharing">
      {changed("expiry") ? (
        <Accordion>
          <Accordion.Item value="access">
            <Accordion.Control>Who has access</Accordion.Control>
            <Accordion.Panel>Anyone with the link.</Accordion.Panel>
          </Accordion.Item>
          <Accordion.Item value="advanced">
            <Accordion.Control>Advanced options</Accordion.Control>
            <Accordion.Panel>{expiry}</Accordion.Panel>
          </Accordion.Item>
        </Accordion>
      ) : (
        expiry
      )}
      <Button onClick={() => setLink(`The link works for ${days} days`)}>Create link</Button>
      <output>{link}</output>
    </section>
  );
}

function Trash() {
  const [count, setCount] = useState(5);
  const [isAsking, setAsking] = useState(false);
  const empty = () => {
    setCount(0);
    setAsking(false);
  };
  return (
    <section aria-label="Trash">
      <p>{count} files in the trash</p>
      <Button color="red" onClick={changed("trash") ? () => setAsking(true) : empty}>
        Empty trash
      </Button>
      <Modal opened={isAsking} onClose={() => setAsking(false)} title="Delete these files for good?">
        <Group>
          <Button variant="default" onClick={() => setAsking(false)}>
            Not now
          </Button>
          <Button color="red" onClick={empty}>
            Empty trash
          </Button>
        </Group>
      </Modal>
    </section>
  );
}

function Publishing() {
  const [hasAgreed, setAgreed] = useState(changed("publish") && !broken("publish"));
  const [isPublic, setPublic] = useState(false);
  return (
    <section aria-label="Publishing">
      <p>This folder is {isPublic ? "public" : "private"}</p>
      <Checkbox label="Tell my followers" />
      {!changed("publish") && (
        <Checkbox
          label="I own the rights to these files"
          checked={hasAgreed}
          onChange={(event) => setAgreed(event.target.checked)}
        />
      )}
      <Button onClick={() => setPublic(hasAgreed)}>Publish folder</Button>
    </section>
  );
}

function Files() {
  const [order, setOrder] = useState("Name");
  const [query, setQuery] = useState("");
  const [isSearching, setSearching] = useState(changed("search"));
  const sorting = { label: "Sort by", data: Object.keys(ORDERS), value: order };
  const shown = FILES.filter(({ name }) => name.includes(query)).sort(ORDERS[order]);
  return (
    <main>
      <h1>Files</h1>
      <Group component="header" align="end">
        {changed("sort") ? (
          <Select {...sorting} allowDeselect={false} onChange={setOrder} />
        ) : (
          <NativeSelect {...sorting} onChange={(event) => setOrder(event.target.value)} />
        )}
        {isSearching ? (
          <TextInput placeholder="Search files" value={query} onChange={(event) => setQuery(event.target.value)} />
        ) : (
          <Button variant="subtle" onClick={() => setSearching(true)}>
            Show search
          </Button>
        )}
      </Group>
      <ul aria-label="Files">
        {shown.map(({ name }) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
      <Sharing />
      <Publishing />
      <Trash />
    </main>
  );
}

render(
  <MantineProvider>
    <Files />
  </MantineProvider>,
);
