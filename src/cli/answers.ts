/** `climate-lab answers`: the seven answers as text or JSON. */
import { formatNumber } from "../common/format-number";
import {
  answer1,
  answer2,
  answer3,
  answer4,
  answer5,
  answer6,
  answer7,
} from "../emissions/answers";
import { loadEmissions } from "../emissions/load-emissions";
import { toArray, type RowList } from "../emissions/row-list";

interface Answers {
  answer1: number;
  answer2: number[];
  answer3: string[];
  answer4: string[];
  answer5: number;
  answer6: number;
  answer7: number;
}

function answersOf(rows: RowList): Answers {
  const countries = (list: RowList): string[] => toArray(list).map(({ country }) => country);
  return {
    answer1: answer1(rows),
    answer2: toArray(answer2(rows)).map(({ year }) => year),
    answer3: countries(answer3(rows)),
    answer4: countries(answer4(rows)),
    answer5: answer5(rows),
    answer6: answer6(rows),
    answer7: answer7(rows),
  };
}

function sentences(answers: Answers, countries: number): string[] {
  const years = answers.answer2;
  const listed = (names: string[]): string => names.join(", ") || "none";
  return [
    `Names listed: ${answers.answer1} (${countries} countries, ${answers.answer1 - countries} aggregates)`,
    `Mexico's rows: ${years.length}, from ${Math.min(...years)} to ${Math.max(...years)}`,
    `Above the United States per person in 1990: ${listed(answers.answer3)}`,
    `Above the United States per person in 2020: ${listed(answers.answer4)}`,
    `Luxembourg's population in 2014: ${formatNumber(answers.answer5)}`,
    `China's electricity and heat emissions, 2020 over 1990: ${formatNumber(answers.answer6, 6)}`,
    `The same in 2070, if that growth compounds: ${formatNumber(answers.answer7, 1)} million tonnes`,
  ];
}

export async function printAnswers(
  file: string | undefined,
  options: { json?: boolean; synthetic?: boolean },
): Promise<void> {
  const { rows, source } = await loadEmissions(file);
  if (source.synthetic && !options.synthetic)
    throw new Error(`${source.advice} To see answers on made-up data, add --synthetic.`);
  const answers = answersOf(rows);
  if (options.json) return console.log(JSON.stringify({ ...answers, source }, null, 2));

  const mark = source.synthetic ? "[synthetic] " : "";
  const lines = sentences(answers, answer1(rows, { aggregates: false })).map(
    (line, i) => `${i + 1}. ${mark}${line}`,
  );
  // A name from the file must not be able to send commands to the terminal.
  console.log(
    [...lines, `Source: ${source.credit}`].map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n"),
  );
}
