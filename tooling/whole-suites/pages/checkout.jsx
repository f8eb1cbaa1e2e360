import * as Radix from "@radix-ui/react-select";
import "@shoelace-style/shoelace/dist/components/button/button.js";
import "@shoelace-style/shoelace/dist/components/details/details.js";
import "@shoelace-style/shoelace/dist/components/dialog/dialog.js";
import "@shoelace-style/shoelace/dist/themes/light.css";
import { useRef, useState } from "react";
import ReactSelect from "react-select";
import { render } from "./render.js";
import { broken, changed } from "./switches.js";

const COUNTRIES = [
  { value: "AT", label: "Austria", tax: 20 },
  { value: "DE", label: "Germany", tax: 19 },
  { value: "SE", label: "Sweden", tax: 25 },
];
const DELIVERIES = [
  { value: "standard", label: "Standard", price: 0 },
  { value: "express", label: "Express", price: 9 },
  { value: "saturday", label: "Express on Saturday", price: 14 },
].filter(({ value }) => value !== "express" || !broken("delivery"));

function NativeSelect({ id, options, value, onChange }) {
  return (
    <select id={id} name={id} value={value.value} onChange={(event) => onChange(options[event.target.selectedIndex])}>
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

function RadixSelect({ id, options, value, onChange }) {
  return (
    <Radix.Root
      value={value.value}
      onValueChange={(chosen) => onChange(options.find((option) => option.value === chosen))}
    >
      <Radix.Trigger id={id}>
        <Radix.Value />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content position="popper" style={{ background: "white", border: "1px solid" }}>
          <Radix.Viewport>
            {options.map((option) => (
              <Radix.Item key={option.value} value={option.value}>
                <Radix.ItemText>{option.label}</Radix.ItemText>
              </Radix.Item>
            ))}
          </Radix.Viewport>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

function Contact() {
  const [isGuest, setGuest] = useState(changed("guest"));
  const [email, setEmail] = useState("");
  return (
    <section>
      <h2>Contact</h2>
      <a href="#sign-in">Sign in</a>{" "}
      {isGuest ? (
        <label>
          Email <input type="email" value={email} onChange={(event) => setEmail(event.target.value)} />
        </label>
      ) : (
        <sl-button onClick={() => setGuest(true)}>Continue as guest</sl-button>
      )}
      <p id="receipt">{email && `The receipt goes to ${email}`}</p>
    </section>
  );
}

function Checkout() {
  const [country, setCountry] = useState(COUNTRIES[1]);
  const [delivery, setDelivery] = useState(DELIVERIES[0]);
  const [code, setCode] = useState("");
  const [discount, setDiscount] = useState(0);
  const [isPlaced, setPlaced] = useState(false);
  const dialog = useRef(null);
  const Delivery = changed("delivery") ? RadixSelect : NativeSelect;
  const total = 50 + delivery.price - discount;
  const place = () => {
    setPlaced(true);
    dialog.current?.hide();
  };
  const voucher = (
    <p>
      <input placeholder="Voucher code" value={code} onChange={(event) => setCode(event.target.value)} />
      <sl-button onClick={() => setDiscount(code === "TEA10" ? 10 : 0)}>Redeem</sl-button>
    </p>
  );
  return (
    <main>
      <h1>{isPlaced ? "Thank you for your order" : "Checkout"}</h1>
      <Contact />
      <div>
        <label htmlFor="country">Country</label>
        {changed("country") ? (
          <ReactSelect inputId="country" options={COUNTRIES} value={country} onChange={setCountry} />
        ) : (
          <NativeSelect id="country" options={COUNTRIES} value={country} onChange={setCountry} />
        )}
      </div>
      <div>
        <label htmlFor="delivery">Delivery</label>
        <Delivery id="delivery" options={DELIVERIES} value={delivery} onChange={setDelivery} />
      </div>
      {changed("voucher") ? <sl-details summary="Have a voucher?">{voucher}</sl-details> : voucher}
      <p id="total">Total: €{total}</p>
      <p id="tax">Includes {country.tax}% VAT</p>
      <sl-button variant="primary" onClick={changed("place") ? () => dialog.current.show() : place}>
        Place order
      </sl-button>
      {changed("place") && (
        <sl-dialog ref={dialog} label="Confirm your order">
          We will charge €{total} to your card.
          <sl-button slot="footer" onClick={() => dialog.current.hide()}>
            Go back
          </sl-button>
          <sl-button slot="footer" variant="primary" onClick={place}>
            Confirm and pay
          </sl-button>
        </sl-dialog>
      )}
    </main>
  );
}

render(<Checkout />);
