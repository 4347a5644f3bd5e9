import { Star, UserPlus } from "lucide-static";
import type { VNode } from "preact";
import { PostButton } from "../web/forms.tsx";
import type { Tally } from "./tally.ts";

export function StarButton({
  subject,
  stars: { count, isViewers },
}: {
  subject: string;
  stars: Tally;
}): VNode {
  return (
    <PostButton
      action="/stars"
      hidden={{ subject, on: isViewers ? "" : "yes" }}
      icon={Star}
      tone={isViewers ? "small chosen" : "small"}
    >
      {isViewers ? "Unstar" : "Star"} <span class="count">{count}</span>
    </PostButton>
  );
}

export function FollowButton({ subject, follows }: { subject: string; follows: boolean }): VNode {
  return (
    <PostButton
      action="/follows"
      hidden={{ subject, on: follows ? "" : "yes" }}
      icon={UserPlus}
      tone={follows ? undefined : "primary"}
    >
      {follows ? "Unfollow" : "Follow"}
    </PostButton>
  );
}
