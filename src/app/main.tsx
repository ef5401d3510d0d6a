import "../ui/styles/index.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { startPersistence } from "../state/persistence";
import { App } from "./App";
import "./app.css";
import { keepForOffline } from "./offline";

startPersistence();
keepForOffline();

createRoot(document.body.appendChild(document.createElement("div"))).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
