import { formatCents } from "#lisp/money.js";
import { Tab } from "#lisp/tab.js";

const tab = new Tab(["north", "east", "south"]);
tab.pay("north", 10_000);
tab.pay("east", 2_550);

for (const [person, cents] of Object.entries(tab.balances)) {
  console.log(person.padEnd(6), formatCents(cents, "€"));
}
