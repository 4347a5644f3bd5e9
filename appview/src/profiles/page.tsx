import { Link, MapPin, Users } from "lucide-static";
import type { ComponentChildren, VNode } from "preact";
import { FollowButton } from "../social/buttons.tsx";
import type { Tally } from "../social/tally.ts";
import { Icon } from "../web/icon.tsx";
import { Layout } from "../web/layout.tsx";
import { ExternalLink, Tabs } from "../web/links.tsx";
import { Empty } from "../web/panels.tsx";
import { useRequestState } from "../web/request-state.tsx";
import { Avatar, type Person, PersonLink } from "../people/names.tsx";
import type { Profile } from "../people/profile.ts";

const TAB_NAMES = {
  repos: "Repositories",
  activity: "Activity",
  starred: "Starred",
  strings: "Strings",
  followers: "Followers",
  following: "Following",
};

export type ProfileTab = keyof typeof TAB_NAMES;

export const PROFILE_TABS = Object.keys(TAB_NAMES) as ProfileTab[];

interface Props {
  person: Person;
  profile: Profile | undefined;
  followers: Tally;
  tab: ProfileTab;
  children: ComponentChildren;
}

export function ProfilePage({
  person: { did, name },
  profile,
  followers,
  tab,
  children,
}: Props): VNode {
  const tabs = PROFILE_TABS.map((each) => ({
    name: TAB_NAMES[each],
    href: `/${name}?tab=${each}`,
    count: each === "followers" ? followers.count : 0,
  }));
  return (
    <Layout title={name}>
      <header class="repo-head">
        <div class="line wrap profile">
          <Avatar did={did} isLarge />
          <div class="grow">
            <h1>
              {name} {profile?.pronouns && <span class="meta">{profile.pronouns}</span>}
            </h1>
            {profile?.description && <p>{profile.description}</p>}
            <div class="line wrap about">
              {profile?.location && (
                <span>
                  <Icon svg={MapPin} /> {profile.location}
                </span>
              )}
              {profile?.links?.map((link) => (
                <span>
                  <Icon svg={Link} /> <ExternalLink href={link} />
                </span>
              ))}
              <code>{did}</code>
            </div>
          </div>
          {useRequestState().viewer?.did === did ? (
            <a class="button" href="/settings/profile">
              Edit profile
            </a>
          ) : (
            <FollowButton subject={did} follows={followers.isViewers} />
          )}
        </div>
        <Tabs label="Account" tabs={tabs} current={TAB_NAMES[tab]} />
      </header>
      <div class="stack">{children}</div>
    </Layout>
  );
}

export function PeopleList({ people }: { people: Person[] }): VNode {
  if (people.length === 0)
    return (
      <Empty icon={Users} title="Nobody yet">
        Follow someone from their page to see what they do in your timeline.
      </Empty>
    );
  return (
    <ul class="panel rows">
      {people.map((person) => (
        <li>
          <PersonLink person={person} />
        </li>
      ))}
    </ul>
  );
}
