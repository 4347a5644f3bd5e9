import ipaddr from "ipaddr.js";

type Range = ReturnType<typeof ipaddr.parseCIDR>;

/** This says where a URL that a user supplied may lead. */
export interface OutboundPolicy {
  public: boolean;
  private: boolean;
  loopback: boolean;
  ranges: Range[];
}

/** Reads a list such as `public,10.1.0.0/16`. */
export function parseOutboundPolicy(text: string): OutboundPolicy | undefined {
  const policy: OutboundPolicy = { public: false, private: false, loopback: false, ranges: [] };
  for (const item of text.split(",").map((each) => each.trim())) {
    if (item === "public" || item === "private" || item === "loopback") policy[item] = true;
    else if (ipaddr.isValidCIDR(item)) policy.ranges.push(ipaddr.parseCIDR(item));
    else return undefined;
  }
  return policy;
}

export function defaultOutboundPolicy(dev: boolean): OutboundPolicy {
  return { public: true, private: false, loopback: dev, ranges: [] };
}

export function allowsAddress(policy: OutboundPolicy, text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.process(text);
  const listed = policy.ranges.some(
    (range) => range[0].kind() === address.kind() && address.match(range),
  );
  if (listed) return true;
  switch (address.range()) {
    case "unicast":
      return policy.public;
    case "loopback":
      return policy.loopback;
    case "private":
    case "uniqueLocal":
    case "carrierGradeNat":
      return policy.private;
    default:
      // Link-local, which holds cloud metadata, and the reserved ranges need a CIDR of their own.
      return false;
  }
}

/** Returns false when the name need not even be looked up, which would itself leave the machine. */
export function mayResolve(policy: OutboundPolicy, hostname: string): boolean {
  return policy.public || policy.private || policy.ranges.length > 0 || hostname === "localhost";
}
