import type { VNode } from "preact";
import { Field } from "../web/forms.tsx";
import { Layout } from "../web/layout.tsx";
import { Notice } from "../web/panels.tsx";

/** What the sign-in form shows: where it leads, and what was wrong with the last try. */
export interface LoginProps {
  next: string;
  handle?: string;
  error?: string;
}

export function LoginPage({ next, handle, error }: LoginProps): VNode {
  return (
    <Layout title="Sign in">
      <form method="post" action="/login" class="panel padded stack login">
        <h1>Sign in</h1>
        {error && <Notice tone="bad">{error}</Notice>}
        <input type="hidden" name="next" value={next} />
        <Field
          name="handle"
          label="Handle"
          value={handle}
          required
          hint="Any AT Protocol account works. Your own server asks for the password."
        />
        <button class="button primary">Continue</button>
      </form>
    </Layout>
  );
}
