import { test as base, pageFixtures } from "pomkit";
import { HomePage } from "../pages/home.page";
import { OrderPage } from "../pages/order.page";
import { OrdersPage } from "../pages/orders.page";

export const test = base.extend(pageFixtures({ homePage: HomePage, ordersPage: OrdersPage, orderPage: OrderPage }));

export { expect } from "pomkit";
