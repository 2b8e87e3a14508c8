/** The types of config. Each one's value is its storage namespace. */
export const enum Kind {
  UserProfile = 2,
  Contacts = 3,
  ConvoInfoVolatile = 4,
  UserGroups = 5,
  GroupInfo = 13,
  GroupMembers = 14,
}

export function isUserKind(kind: Kind): bool {
  return kind <= Kind.UserGroups;
}

export function domainOf(kind: Kind): string {
  switch (kind) {
    case Kind.UserProfile: return "UserProfile";
    case Kind.Contacts: return "Contacts";
    case Kind.ConvoInfoVolatile: return "ConvoInfoVolatile";
    case Kind.UserGroups: return "UserGroups";
    case Kind.GroupInfo: return "groups::Info";
    default: return "groups::Members";
  }
}
