// The report in the README's picture. `npm run picture` draws it again.
import { expound } from "expounder";
import { z } from "zod";

const User = z.object({ id: z.number(), role: z.enum(["admin", "member"]), email: z.email() });

const users = [
  { id: 1, role: "admin", email: "ada@example.com" },
  { id: 2, role: "mebmer", email: "bob@example.com" },
];

expound(z.object({ users: z.array(User) }), { users });
