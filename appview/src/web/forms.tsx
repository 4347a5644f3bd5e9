import { type ComponentChildren, createContext, type VNode } from "preact";
import { useContext, useId } from "preact/hooks";
import { Icon } from "./icon.tsx";
import { useRequestState } from "./request-state.tsx";

/** What was typed in this form, if it has come back with an error. */
const Typed = createContext<Record<string, string> | undefined>(undefined);

interface FormProps {
  action: string;
  hidden?: Record<string, string>;
  class?: string;
  hasFiles?: boolean;
  children: ComponentChildren;
}

/** A form for an `action`. */
export function Form({
  action,
  hidden = {},
  class: style = "stack",
  hasFiles,
  children,
}: FormProps): VNode {
  const { viewer, flash } = useRequestState();
  if (flash?.action === action) flash.hasForm = true;
  return (
    <form
      method="post"
      action={action}
      class={style}
      enctype={hasFiles ? "multipart/form-data" : undefined}
    >
      {Object.entries({ csrf: viewer?.csrf ?? "", ...hidden }).map(([name, value]) => (
        <input type="hidden" name={name} value={value} />
      ))}
      <Typed.Provider value={flash?.action === action ? flash.values : undefined}>
        {children}
      </Typed.Provider>
    </form>
  );
}

interface ButtonProps extends Pick<FormProps, "action" | "hidden" | "children"> {
  icon?: string;
  tone?: "primary" | "danger" | "small" | "small danger" | "small chosen";
  label?: string;
}

/** A form that is only a button. */
export function PostButton({ action, hidden, icon, tone, label, children }: ButtonProps): VNode {
  return (
    <Form action={action} hidden={hidden} class="inline">
      <button class={`button ${tone ?? ""}`} aria-label={label}>
        {icon && <Icon svg={icon} />}
        {children}
      </button>
    </Form>
  );
}

interface FieldProps {
  name: string;
  label: string;
  value?: string | null;
  hint?: ComponentChildren;
  required?: boolean;
  placeholder?: string;
  type?: "text" | "url" | "email" | "password" | "number" | "file" | "color";
  /** Makes it a text area. */
  rows?: number;
  /** Makes it a choice, of values with their labels. */
  options?: [value: string, label: string][];
  isCode?: boolean;
}

export function Field({
  name,
  label,
  value,
  hint,
  type = "text",
  rows,
  options,
  isCode,
  ...rest
}: FieldProps): VNode {
  const id = useId();
  const shown = useContext(Typed)?.[name] ?? value ?? "";
  const shared = {
    ...rest,
    id,
    name,
    class: isCode ? "mono" : undefined,
    "aria-describedby": hint ? `${id}-hint` : undefined,
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {options && (
        <select {...shared}>
          {options.map(([each, text]) => (
            <option value={each} selected={each === shown}>
              {text}
            </option>
          ))}
        </select>
      )}
      {/* HTML drops a text area's first newline. */}
      {rows && <textarea {...shared} rows={rows}>{`\n${shown}`}</textarea>}
      {!options && !rows && (
        <input
          {...shared}
          type={type as "text"}
          value={type === "file" ? undefined : shown}
          autocapitalize="none"
        />
      )}
      {hint && (
        <p class="meta" id={`${id}-hint`}>
          {hint}
        </p>
      )}
    </div>
  );
}

export function Check({
  name,
  checked,
  children,
}: {
  name: string;
  checked: boolean;
  children: ComponentChildren;
}): VNode {
  const typed = useContext(Typed);
  return (
    <label class="line">
      <input type="checkbox" name={name} checked={typed ? name in typed : checked} />
      <span>{children}</span>
    </label>
  );
}

export function Submit({
  tone = "primary",
  children,
}: {
  tone?: "primary" | "danger" | "";
  children: ComponentChildren;
}): VNode {
  return (
    <div>
      <button class={`button ${tone}`}>{children}</button>
    </div>
  );
}
