import { Button, Dropdown, Input, Modal, Select, Space, Switch, Tabs } from "antd";
import { useState } from "react";
import { render } from "./render.js";
import { broken, changed } from "./switches.js";

const ROLES = [
  { value: "ro", label: "Viewer" },
  { value: "rw", label: "Editor" },
  { value: "admin", label: "Administrator" },
];

function Invitation({ onSend }) {
  const [email, setEmail] = useState("");
  const [isReviewing, setReviewing] = useState(false);
  return (
    <section aria-label="Invitation">
      <h2>Invite someone</h2>
      <Space>
        {isReviewing ? (
          <span>Invite {email}?</span>
        ) : (
          <Input placeholder="Email address" value={email} onChange={(event) => setEmail(event.target.value)} />
        )}
        {isReviewing || changed("invite") ? (
          <Button type="primary" onClick={() => onSend(email)}>
            Send invitation
          </Button>
        ) : (
          <Button onClick={() => setReviewing(true)}>Next</Button>
        )}
      </Space>
    </section>
  );
}

function Team() {
  const [members, setMembers] = useState(["ada@example.com", "bob@example.com", "cleo@example.com"]);
  const [role, setRole] = useState("ro");
  const [twoFactor, setTwoFactor] = useState(false);
  const [tokens, setTokens] = useState(4);
  const [isRevoking, setRevoking] = useState(false);
  const [notice, setNotice] = useState("");
  const [modal, modals] = Modal.useModal();

  const reset = (email) => setNotice(`A reset link went to ${email}`);
  const remove = (email) => setMembers(members.filter((each) => each !== email));
  const askToRemove = (email) =>
    modal.confirm({ title: `Remove ${email}?`, content: "They lose access at once.", onOk: () => remove(email) });
  const revoke = () => {
    if (!broken("revoke")) setTokens(0);
    setRevoking(false);
  };
  const menuOf = (email) => ({
    items: [
      { key: "activity", label: "View activity", onClick: () => setNotice(`${email} was here today`) },
      !broken("reset") && { key: "reset", label: "Reset password", onClick: () => reset(email) },
      { key: "sessions", label: "Reset sessions", onClick: () => setNotice(`${email} is signed out`) },
    ].filter(Boolean),
  });

  const roleField = (
    <div>
      <label htmlFor="default-role">Default role</label>{" "}
      {changed("role") ? (
        <Select id="default-role" style={{ width: 160 }} options={ROLES} value={role} onChange={setRole} />
      ) : (
        <select id="default-role" value={role} onChange={(event) => setRole(event.target.value)}>
          {ROLES.map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      )}
    </div>
  );
  const twoFactorField = (
    <div>
      <label htmlFor="two-factor">Require two-factor sign-in</label>{" "}
      <Switch id="two-factor" checked={twoFactor} onChange={setTwoFactor} />
    </div>
  );

  return (
    <main>
      <h1>Team</h1>
      <p role="status">{notice}</p>
      <table>
        <tbody>
          {members.map((email) => (
            <tr key={email}>
              <th scope="row">{email}</th>
              <td>
                <Button type="link" danger onClick={() => (changed("remove") ? askToRemove : remove)(email)}>
                  Remove
                </Button>
                {changed("reset") ? (
                  <Dropdown trigger={["click"]} menu={menuOf(email)}>
                    <Button type="link">More</Button>
                  </Dropdown>
                ) : (
                  <Button type="link" onClick={() => reset(email)}>
                    Reset password
                  </Button>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Invitation onSend={(email) => setMembers([...members, email])} />
      <h2>Settings</h2>
      {changed("two-factor") ? (
        <Tabs
          items={[
            { key: "general", label: "General", children: roleField },
            { key: "billing", label: "Billing", children: "You are on the free plan." },
            { key: "security", label: "Security", children: twoFactorField },
          ]}
        />
      ) : (
        <>
          {roleField}
          {twoFactorField}
        </>
      )}
      <p data-testid="policy">
        New members join as {ROLES.find(({ value }) => value === role).label}, with{" "}
        {twoFactor ? "two factors" : "a password"}.
      </p>
      <p data-testid="tokens">{tokens} active tokens</p>
      <Button danger onClick={changed("revoke") ? () => setRevoking(true) : revoke}>
        Revoke all tokens
      </Button>
      <Modal
        open={isRevoking}
        title="Are you sure?"
        okText="Revoke"
        okType="danger"
        onOk={revoke}
        onCancel={() => setRevoking(false)}
      >
        Scripts that use these tokens stop working.
      </Modal>
      {modals}
    </main>
  );
}

render(<Team />);
