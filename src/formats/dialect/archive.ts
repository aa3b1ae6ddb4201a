/** Zip archives: which file has the table. */
import { quote } from "../../common/check";
import { didYouMean } from "../../common/suggest";
import type { Input } from "../bytes/input";
import { unpack } from "../bytes/unpack";
import { membersOf, type Member } from "../bytes/zip";
import { whether } from "../guesses/rules";
import { choiceError } from "../notes/choice-error";
import { listed } from "../notes/wording";
import { bestOf, tableRank } from "./choice";
import type { Dialect, DialectOptions, Open } from "./dialect";

/** With more files than this that may be tables, they are listed and not looked into. */
const MAX_OPENED = 20;

const baseOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** What an operating system adds to an archive. */
const isLitter = ({ path }: Member): boolean => /(^|\/)(__MACOSX\/|\.[^./]|Thumbs\.db$)/.test(path);

/** Does a file's name say that it only comes with the table? */
const isCompanion = whether<string>({
  "yes: a file of notes or metadata": (name) =>
    /meta-?_?dat|read_?-?me|licen[cs]e|citation|code_?book|dictionary|datapackage/i.test(name) ||
    /(^|[^a-z])(meta|(foot)?notes?|about|terms|documentation)([^a-z]|$)/i.test(name),
  "yes: a document or a picture": (name) =>
    /\.(md|pdf|html?|docx?|rtf|xml|ya?ml|png|jpe?g|svg|py|r|bib)$/i.test(name),
});

function namedMember(name: string, members: readonly Member[], file: string): Member {
  const exact = members.filter(({ path }) => path === file);
  const found = exact.length > 0 ? exact : members.filter(({ path }) => baseOf(path) === file);
  if (found.length === 1) return found[0];
  const paths = members.map(({ path }) => path);
  throw choiceError(
    `${name}: there is no file ${quote(file)}.${didYouMean(file, paths)} It holds ${listOf(members)}.`,
  );
}

/** In full, because they are to be copied into `{ file }`. */
const listOf = (members: readonly Member[]): string =>
  listed(
    members.map(({ path }) => JSON.stringify(path)),
    MAX_OPENED,
  ) || "nothing";

/** The file that is asked for, or else the only one with a table. `open` opens what is inside. */
export function openArchive(input: Input, options: DialectOptions, open: Open): Dialect {
  const { name } = input;
  const { file, ...inner } = options;
  const members = membersOf(name, input.bytes).filter((member) => !isLitter(member));
  const unpacked = new Map<Member, Input>();
  const inputOf = (member: Member): Input => {
    if (!unpacked.has(member))
      unpacked.set(member, { ...input, name: `${name}, ${member.path}`, bytes: member.unpack() });
    return unpack(unpacked.get(member)!);
  };
  if (file !== undefined) return open(inputOf(namedMember(name, members, file)), inner);

  const rankOf = (member: Member): number => {
    // A workbook or a packed file is slow to look into, and seldom a companion.
    if (/\.(xls.?|ods|gz|zip)$/i.test(member.path)) return 2;
    const content = inputOf(member);
    // A table that is broken must not be passed over for a lesser one.
    try {
      return tableRank(open(content, {}).reader) || Number(/\.[ct]sv$/i.test(member.path));
    } catch {
      return /\.(csv|tsv|dat|txt|json|nc|parquet)$/i.test(member.path) ? 2 : 0;
    }
  };
  const likely = members.filter(({ path }) => !isCompanion(baseOf(path)));
  const candidates = likely.length > 0 ? likely : members;
  const isRanked = candidates.length > 1 && candidates.length <= MAX_OPENED;
  const tables = isRanked ? bestOf(candidates, rankOf) : candidates;
  if (tables.length === 0)
    throw choiceError(
      `${name}: no file in this zip archive has a table. It holds ${listOf(members)}.`,
    );
  if (tables.length > 1)
    throw choiceError(
      `${name}: ${tables.length} files may have tables: ${listOf(tables)}. Pick one, as in { file: ${listOf([tables[0]])} }.`,
    );
  const { reader, notes } = open(inputOf(tables[0]), inner);
  const others = members.filter((member) => member !== tables[0]).map(({ path }) => path);
  return { reader, notes: [{ kind: "file", name: tables[0].path, others }, ...notes] };
}
