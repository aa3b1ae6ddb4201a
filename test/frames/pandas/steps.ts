/**
 * Operations written twice, as [ours, pandas']. `df` is the frame so far, and `first` an earlier one
 * that has all its rows. `other` is a second table. `s` is a column of numbers, `t` one of text, and
 * `n` two of numbers. chains.ts fills in the $ names, and replay.py has the Python helpers.
 */
const lower = (name) => name.toLowerCase();
const forEach = (names, make) => names.split(" ").flatMap(make);
const STATISTICS = "count sum mean median std var min max";
const RUNNING = "cumSum cumMin cumMax cumProd";
const COMPARISONS = "lt le gt ge eq ne";

/** The chain goes on from these. They keep numbers exact, so that both sides see the same ties. */
export const MOVES = [
  ...forEach(COMPARISONS, (op) => [[`df.query(s.${op}($v))`, `df[s.${op}($v)]`]]),
  ["df.query(t.ne($w).or(s.gt($v)))", "df[(t != $w) | (s > $v)]"],
  ["df.query(s.notNa().and(t.eq($w).not()))", "df[s.notna() & ~(t == $w)]"],
  ["df.query(first.column($f).notNa())", "df[first[$f].notna().loc[df.index]]"],
  ["df.sortValues($c, { ascending: $b })", "df.sort_values($c, ascending=$b, kind='stable')"],
  [
    "df.sortValues([$t, $n], { ascending: [$b, false] })",
    "df.sort_values([$t, $n], ascending=[$b, False])",
  ],
  ["df.sortIndex({ ascending: $b })", "df.sort_index(ascending=$b)"],
  ["df.head($k + 5)", "df.head($k + 5)"],
  ["df.tail($k + 5)", "df.tail($k + 5)"],
  ["df.iloc({ rows: ['$k:'] })", "df.iloc[$k:]"],
  ["df.dropNa({ subset: [$c] })", "df.dropna(subset=[$c])"],
  ["df.dropDuplicates({ subset: [$c, $d] })", "df.drop_duplicates([$c, $d])"],
  ["df.fillNa([$v], { columns: [$n] })", "df.fillna({$n: $v})"],
  ["df.replace($v, NaN, { columns: [$n] })", "df.replace({$n: {$v: np.nan}})"],
  ["df.addColumn('sum', s.add(df.column($m).sortValues()))", "df.assign(sum=s + df[$m])"],
  ["df.addColumn('early', first.column($f))", "df.assign(early=first[$f].loc[df.index])"],
  ["df.addColumn($n, s.shift($k))", "df.assign(**{$n: s.shift($k)})"],
  [
    "df.addColumn('run', df.groupby([$c]).col([$n]).cumSum().column($n + '_cumsum'))",
    "df.assign(run=df.groupby($c)[$n].cumsum())",
  ],
  ["df.groupby($c).head($k + 1)", "df.groupby($c).head($k + 1)"],
  ["df.nLargest($k + 5, $n)", "df.sort_values($n, ascending=False, kind='stable').head($k + 5)"],
  ["df.rename({ [$n]: 'mean' + $n })", "df.rename(columns={$n: 'mean' + $n})"],
];

/** As MOVES, but they start a new table. */
export const NEW_TABLES = [
  ["df.resetIndex()", "df.reset_index(drop=True)"],
  ["df.setIndex({ index: df.index.map((_, i) => 'r' + i) })", "df.set_axis(named(len(df)))"],
  ...forEach("inner left right outer", (how) => [
    [
      `dfd.merge({ left: df, right: other.head(6), on: ['key'], how: '${how}' })`,
      `merge(df, other.head(6), ['key'], '${how}')`,
    ],
    [
      `df.merge(other, { on: ['year', 'key'], how: '${how}' })`,
      `merge(df, other, ['year', 'key'], '${how}')`,
    ],
  ]),
  ["dfd.concat({ dfList: [df, other], axis: 0 })", "pd.concat([df, other], ignore_index=True)"],
  [
    "df.groupby(['key', 'year']).agg({ x: ['sum', 'max'] }).sortValues(['key', 'year']).resetIndex()",
    "df.groupby(['key', 'year']).agg(x_sum=('x', 'sum'), x_max=('x', 'max')).reset_index()",
  ],
];

/** Keeps a chain from staying empty. */
export const START_AGAIN = ["start", "start"];

const SERIES = [
  ...forEach(STATISTICS, (name) => [[`s.${name}()`, `s.${name}()`]]),
  ...forEach(`${RUNNING} abs isNa notNa dropNa ffill bfill interpolate copy`, (name) => [
    [`s.${name}()`, `s.${lower(name)}()`],
  ]),
  ...forEach("idxMax idxMin argMax argMin nUnique", (name) => [
    [`s.${name}()`, `s.${lower(name)}()`],
  ]),
  ...forEach(`add sub mul div ${COMPARISONS}`, (op) => [
    [`s.${op}($v)`, `s.${op}($v)`],
    [`s.${op}(df.sortValues($c).column($m))`, `s.${op}(df[$m])`],
  ]),
  ...forEach("maximum minimum", (op) => [[`s.${op}(df.column($m))`, `np.${op}(s, df[$m])`]]),
  ["s.pow($k - 1)", "s.pow($k - 1.0)"],
  ["s.mod($v)", "np.fmod(s, $v)"],
  ["s.div(8).round($k - 1)", "s.div(8).round($k - 1)"],
  ["s.shift($k - 2)", "s.shift($k - 2)"],
  ["s.diff($k - 1)", "s.diff($k - 1)"],
  ["s.add(0.125).pctChange($k)", "s.add(0.125).pct_change($k)"],
  ...forEach("mean sum min max median", (name) => [
    [`s.rolling($k + 1).${name}()`, `s.rolling($k + 1).${name}()`],
    [
      `s.rolling($k + 2, { minPeriods: $k, center: $b }).${name}()`,
      `s.rolling($k + 2, min_periods=$k, center=$b).${name}()`,
    ],
  ]),
  // pandas' own rolling variance loses digits after a large value has left the window.
  ...forEach("std var", (name) => [
    [
      `s.rolling($k + 2, { minPeriods: $k, center: $b }).${name}()`,
      `s.rolling($k + 2, min_periods=$k, center=$b).apply(pd.Series.${name})`,
    ],
  ]),
  ...forEach("average min max first dense", (method) => [
    [`s.rank({ method: '${method}', ascending: $b })`, `s.rank(method='${method}', ascending=$b)`],
  ]),
  ["t.rank()", "t.rank()"],
  ["s.quantile($k / 3)", "s.quantile($k / 3)"],
  ["s.quantile([0.9, $k / 4])", "s.quantile([0.9, $k / 4])"],
  ["s.autocorr($k - 1)", "s.autocorr($k - 1)"],
  ["s.toNumbers()", "list(s)"],
  [
    "s.cut([-3, 0, 1, 7.75], { labels: ['a', 'b', 'c'], right: $b })",
    "pd.cut(s, [-3, 0, 1, 7.75], labels=['a', 'b', 'c'], right=$b)",
  ],
  [
    "s.cut($k + 1, { labels: [0, 1, 2, 3].slice(0, $k + 1), right: $b })",
    "pd.cut(s, $k + 1, labels=False, right=$b) if s.count() else 1 / 0",
  ],
  ["s.corr(df.sortValues($c).column($m))", "s.corr(df[$m])"],
  ["s.isIn([$v, NaN])", "s.isin([$v, np.nan])"],
  ["t.isIn(other.column('key'))", "t.isin(other['key'])"],
  ["s.between($v, 3)", "s.between($v, 3)"],
  ["s.clip(-3, s.abs().div(2))", "s.clip(-3, s.abs() / 2)"],
  ["s.where(t.ne($w), $v)", "s.where(t != $w, $v)"],
  [
    "[s.gt($v).any(), s.gt($v).all(), s.gt($v).sum()]",
    "[(s > $v).any(), (s > $v).all(), (s > $v).sum()]",
  ],
  ["s.fillNa(df.column($m))", "s.fillna(df[$m])"],
  ["t.fillNa($w)", "t.fillna($w)"],
  ["t.replace($w, 'new')", "t.replace($w, 'new')"],
  ["[t.min(), t.max(), t.mode(), s.mode()]", "[t.min(), t.max(), list(t.mode()), list(s.mode())]"],
  ["t.ge($w)", "t >= $w"],
  ["t.add(t)", "t + t"],
  ["s.describe()", "describe(s)"],
  ["df.column($c).unique().values", "list(df[$c].unique())"],
  ["df.column($c).valueCounts()", "df[$c].value_counts()"],
  ["t.valueCounts({ normalize: true })", "t.value_counts(normalize=True)"],
  ["df.column($c).dropDuplicates({ keep: 'last' })", "df[$c].drop_duplicates(keep='last')"],
  ["s.sortValues({ ascending: $b })", "s.sort_values(ascending=$b, kind='stable')"],
  ["s.sortIndex()", "s.sort_index()"],
  ["s.argSort()", "s.argsort(kind='stable')"],
  ["s.dropNa().nLargest($k)", "s.dropna().nlargest($k)"],
  ["s.dropNa().nSmallest($k)", "s.dropna().nsmallest($k)"],
  ["[s.head($k - 1), s.tail($k - 1)]", "[s.head($k - 1), s.tail($k - 1)]"],
  ["s.iloc([$k, -1])", "s.iloc[[$k, -1]]"],
  ["s.loc(t.ne($w))", "s.loc[t != $w]"],
  ["[s.iat($k), s.at(s.index[$k])]", "[s.iat[$k], s.at[s.index[$k]]]"],
  ["s.resetIndex()", "s.reset_index(drop=True)"],
  ["s.setIndex(t.values)", "s.set_axis(t)"],
  ["s.toFrame('v')", "s.to_frame('v')"],
  ["s.map((v) => v * 2)", "s.map(lambda v: v * 2)"],
  ["s.apply((v) => v > 1)", "s.apply(lambda v: v > 1)"],
  ["s.dropNa().asType('int32')", "s.dropna().astype(int)"],
  ["s.dropNa().asType('boolean')", "s.dropna().astype(bool)"],
  ["s.asType('string').asType('float32')", "s.astype(str).astype(float)"],
  ["s.append([$v], ['new'])", "pd.concat([s, pd.Series([$v], ['new'])])"],
  ["t.getDummies().values", "dummies(t)"],
  ["(await s.sample(s.size)).sortIndex()", "s.sample(len(s)).sort_index()"],
  ["[s.dtype === 'string', s.size, s.ndim]", "[s.dtype == 'str', s.size, s.ndim]"],
  ["Object.values(s.toJSON())", "[list(s)]"],
  ["t.toCSV().split('\\n').length", "len(t.to_csv(index=False).split('\\n'))"],
  ["s.dropNa().clip(-9, 9).tensor.arraySync()", "list(s.dropna().clip(-9, 9))"],
  [
    "df.dropNa({ subset: 'key' }).dropDuplicates({ subset: 'key' }).setIndex({ column: 'key' }).column($n)" +
      ".sub(new dfd.Series([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11], { index: words }))",
    "(u := df.dropna(subset='key').drop_duplicates('key').set_index('key')[$n])" +
      ".sub(pd.Series(range(1, 12), words)).loc[u.index] if df.key.notna().any() else 1 / 0",
  ],
];

const FRAME = [
  ...forEach(STATISTICS, (name) => [
    [`n.${name}({ axis: 0 })`, `n.${name}()`],
    [`n.${name}()`, `n.${name}(axis=1)`],
  ]),
  ...forEach(RUNNING, (name) => [
    [`n.${name}({ axis: 0 })`, `n.${lower(name)}()`],
    [`n.${name}()`, `n.${lower(name)}(axis=1)`],
  ]),
  ...forEach(`add sub mul div mod ${COMPARISONS}`, (op) => [
    [`n.${op}($v)`, `n.${op}($v)`],
    [`n.${op}(s.sortValues(), { axis: 0 })`, `n.${op}(s, axis=0)`],
    [`n.${op}(n.max({ axis: 0 }).sortValues())`, `n.${op}(n.max())`],
    [`n.${op}(df.sortValues($c).loc({ columns: [$m, $n] }).abs())`, `n.${op}(n.abs())`],
  ]),
  ...forEach("isNa notNa dropNa ffill bfill copy", (name) => [
    [`df.${name}()`, `df.${lower(name)}()`],
  ]),
  ["n.pow(2)", "n.pow(2)"],
  ["n.rolling($k + 1).mean()", "n.rolling($k + 1).mean()"],
  [
    "df.dropNa({ subset: $n }).setIndex({ column: $n }).sortIndex().loc({ rows: { from: $v, to: 2000 } })",
    "df.dropna(subset=$n).set_index($n, drop=False).sort_index(kind='stable').loc[$v:2000]",
  ],
  ["df.loc({ columns: { from: $c } })", "df.loc[:, $c:]"],
  ["curve(df, { x: $n, y: $m })", "curve(df[$n], df[$m])"],
  ["n.divNoNan($v)", "n / $v if $v else n * 0"],
  ["n.diff($k, { axis: 0 })", "n.diff($k)"],
  ["n.diff(1)", "n.diff(1, axis=1)"],
  ["n.add(0.125).pctChange($k, { axis: 0 })", "n.add(0.125).pct_change($k)"],
  ["df.round($k - 1)", "df.round($k - 1)"],
  ["n.mode({ axis: 0 }).dropNa()", "n.mode().head(1).max().dropna()"],
  ["n.describe()", "describe(n)"],
  ["n.corr()", "n.corr()"],
  ["df.nUnique(0)", "df.nunique()"],
  ["n.nUnique()", "n.nunique(axis=1)"],
  ["df.dropNa({ axis: 0 })", "df.dropna(axis=1)"],
  ["n.dropNa({ how: 'all' })", "n.dropna(how='all')"],
  ["n.fillNa(n.min({ axis: 0 }))", "n.fillna(n.min())"],
  ["df.dropDuplicates({ keep: 'last' })", "df.drop_duplicates(keep='last')"],
  ["df.dropNa({ subset: $n }).nLargest($k, $n)", "df.dropna(subset=$n).nlargest($k, $n)"],
  ["n.dropNa().nSmallest($k, [$n, $m]).values", "n.dropna().nsmallest($k, [$n, $m]).values"],
  ["df.drop({ columns: [$c] })", "df.drop(columns=[$c])"],
  ["df.drop({ index: df.index.slice(0, $k) })", "df.drop(index=df.index[:$k])"],
  ["df.loc({ rows: df.index.slice($k).reverse() })", "df.loc[df.index[$k:][::-1]]"],
  ["df.loc({ rows: s.gt($v), columns: [$c, $d] })", "df.loc[s > $v, [$c, $d]]"],
  ["df.iloc({ rows: ['-4:-$k'], columns: [-1, 0] })", "df.iloc[-4:-$k, [-1, 0]]"],
  ["[df.iat($k, 1), df.at(df.index[$k], $c)]", "[df.iat[$k, 1], df.at[df.index[$k], $c]]"],
  ["df.setIndex({ column: $c, drop: $b })", "df.set_index($c, drop=$b)"],
  [
    "df.setIndex({ column: $t, drop: true }).resetIndex({ drop: false })",
    "df.set_index($t).reset_index()",
  ],
  [
    "df.setIndex({ column: $t }).loc({ rows: [$w, $w] })",
    "df.set_index($t, drop=False).loc[[$w, $w]]",
  ],
  ["[n.T, n.transpose()]", "[n.T, n.T]"],
  ["n.apply((row) => row[0] - row[1])", "n[$n] - n[$m]"],
  ["n.apply((column) => column.map((v) => -v), { axis: 0 })", "n.apply(lambda column: -column)"],
  ["n.applyMap((v) => v * v)", "n.map(lambda v: v * v)"],
  ["df.asType($n, 'string').isNa()", "df.astype({$n: str}).isna()"],
  ["df.selectDtypes(['float32', 'int32']).columns", "list(df.select_dtypes('number'))"],
  ["df.ctypes.eq('string')", "df.dtypes.map(lambda dtype: dtype == 'str')"],
  ["df.dtypes.map((dtype) => dtype === 'string')", "[dtype == 'str' for dtype in df.dtypes]"],
  ["n.append([[1, 2]], ['new'])", "pd.concat([n, pd.DataFrame([[1, 2]], ['new'], n.columns)])"],
  ["df.loc({ columns: [$t] }).getDummies().values", "dummies(t)"],
  ["[df.shape, df.size, df.ndim, df.axis.index]", "[df.shape, df.size, df.ndim, df.axes[0]]"],
  ["df.getColumnData", "[list(df[name]) for name in df]"],
  ["(await df.sample(df.shape[0], { seed: $k })).sortIndex()", "df.sample(len(df)).sort_index()"],
  ["df.toJSON().map(Object.values)", "[list(row.values()) for row in df.to_dict('records')]"],
  [
    "df.loc({ columns: [$t] }).replace('-1', 'x').toCSV()",
    "df[[$t]].replace('-1', 'x').to_csv(index=False)",
  ],
  ["df.melt({ idVars: $t, valueVars: [$n, $m] })", "df.melt([$t], [$n, $m])"],
  ["df.pivot({ index: $c, columns: $d, values: $n })", "df.pivot(index=$c, columns=$d, values=$n)"],
  [
    "df.dropDuplicates({ subset: [$n, $t] }).pivot({ index: $n, columns: $t, values: $m }).melt({ idVars: $n })",
    "melt_back(df.drop_duplicates([$n, $t]).pivot(index=$n, columns=$t, values=$m))",
  ],
  ["dfd.concat({ dfList: [t, n.sortValues($m)], axis: 1 })", "pd.concat([t, n], axis=1)"],
  ["dfd.concat({ dfList: [s, s], axis: 0 })", "pd.concat([s, s], ignore_index=True)"],
  ["fit(df, { x: $n, y: $m })", "fit(df[$n], df[$m])"],
  ["new dfd.MinMaxScaler().fitTransform(n)", "(n - n.min()) / (n.max() - n.min()).replace(0, 1)"],
  ["new dfd.StandardScaler().fitTransform(s)", "(s - s.mean()) / (s.std(ddof=0) or 1)"],
];

/** Groups come in Danfo's order, so they are sorted for the comparison. */
const sorted = (ours) => `${ours}.sortValues([$t, $m]).values`;
const BY_TWO = "df.groupby([$t, $m]).col([$n])";
const GROUPS = [
  ...forEach(`${STATISTICS} nUnique first last size`, (name) => [
    [
      sorted(`${BY_TWO}.${name}()`),
      `df.groupby([$t, $m])[$n].${lower(name)}().reset_index().values`,
    ],
    [
      `df.groupby($t).col($n).transform('${name}')`,
      `df.groupby($t)[$n].transform('${lower(name)}').to_frame($n)`,
    ],
  ]),
  ...forEach(RUNNING, (name) => [
    [
      `df.groupby($t).col($n).${name}().column($n + '_${lower(name)}')`,
      `df.dropna(subset=$t).groupby($t)[$n].${lower(name)}()`,
    ],
  ]),
  ...forEach("shift diff", (name) => [
    [
      `df.groupby($t).col([$n, $m]).${name}($k || -1)`,
      `df.groupby($t)[[$n, $m]].${name}($k or -1)`,
    ],
  ]),
  ...forEach("ffill bfill rank", (name) => [
    [`df.groupby($t).col($n).${name}()`, `df.groupby($t)[[$n]].${name}()`],
  ]),
  ...[
    ["pctChange()", "pct_change()"],
    ["interpolate()", "interpolate()"],
    ["rolling(2).mean()", "rolling(2).mean()"],
    ["transform((g) => g.sub(g.min()))", "sub(g.min())"],
  ].map(([ours, theirs]) => [
    `df.addColumn($n, s.add(0.125)).groupby($t).col($n).${ours}.column($n)`,
    `within(s + 0.125, t, lambda g: g.${theirs})`,
  ]),
  ["df.groupby([$c, $d]).tail($k - 1)", "df.groupby([$c, $d]).tail($k - 1)"],
  ["df.groupby([$c, $d]).group().ngroups", "len(df[[$c, $d]].dropna().drop_duplicates())"],
  ["df.groupby($t).getGroup([$w]).column($n)", "df.groupby($t).get_group($w)[$n]"],
  [
    "new Map(Object.entries(df.groupby($t).groups)).get($w)[$n]",
    "list(df.groupby($t).get_group($w)[$n])",
  ],
  [
    "df.groupby($m).agg({ [$t]: ['min', 'count'] }).sortValues($m).values",
    "df.groupby($m)[$t].agg(['min', 'count']).reset_index().values",
  ],
  [
    "df.groupby($t).col([$n]).apply((g) => g.sortValues($n).head(1)).sortIndex()",
    "df.sort_values($n, kind='stable').groupby($t).head(1)[[$t, $n]].sort_index()",
  ],
];

const TEXT = [
  ["toLowerCase()", "lower()"],
  ["toUpperCase()", "upper()"],
  ["capitalize()", "capitalize()"],
  ["trim()", "strip()"],
  ["len()", "len()"],
  ["charAt($k - 1)", "get($k - 1)"],
  ["repeat($k)", "repeat($k)"],
  ["slice($k - 2)", "slice($k - 2)"],
  ["slice(1, $k - 1)", "slice(1, $k - 1)"],
  ["substring(1, $k + 1)", "slice(1, $k + 1)"],
  ["substr(1, $k)", "slice(1, $k + 1)"],
  ["replace('0', '$&')", "replace('0', '$&')"],
  ["split('-')", "replace('-', ',')"],
  ["indexOf('0')", "find('0')"],
  ["lastIndexOf('0')", "rfind('0')"],
  ["search('b')", "find('b')"],
  ["startsWith('a')", "startswith('a')"],
  ["endsWith('c')", "endswith('c')"],
  ["includes('-')", "contains('-')"],
  ["concat(t.shift().values)", "cat(t.shift())"],
  ["join(t.sortValues(), '+')", "cat(t, sep='+')"],
].map(([ours, theirs]) => [`t.str.${ours}`, `t.str.${theirs}`]);

const DATES = [
  ["year()", "year"],
  ["month()", "month - 1"],
  ["monthOfYear()", "month"],
  ["quarter()", "quarter"],
  ["dayOfYear()", "dayofyear"],
  ["monthName()", "month_name()"],
  ["dayOfMonth()", "day"],
  ["dayOfWeek()", "dayofweek.add(1) % 7"],
  ["dayOfWeekName()", "day_name()"],
  ["hours()", "hour"],
  ["minutes()", "minute"],
  ["seconds()", "second"],
  ["date().isNa()", "date.isna()"],
].map(([ours, theirs]) => [
  `df.column('day').dt.${ours}`,
  `pd.to_datetime(df['day'], format='ISO8601').dt.${theirs}`,
]);

const TIMES = "pd.to_datetime(df['day'], format='ISO8601')";
const TIME_SERIES = [
  ["toDatetime(df.column('day'))", `iso(${TIMES})`],
  ["df.column('day').ge('20200101')", `${TIMES} >= '2020-01-01'`],
  ["df.column('day').between('6/15/1850', '2020')", `${TIMES}.between('1850-06-15', '2020')`],
  [
    "df.dropNa({ subset: 'day' }).setIndex({ column: 'day' }).sortIndex().column($n).loc({ from: '2019', to: '2020-02' }).values",
    `list(s.set_axis(${TIMES})[lambda x: x.index.notna()].sort_index(kind='stable')['2019':'2020-02'])`,
  ],
  ...[
    ["mean", "9YS"],
    ["sum", "400D"],
    ["min", "25MS"],
    ["max", "7QS"],
    ["median", "10QS-DEC"],
    ["std", "5YS-OCT"],
    ["count", "YS"],
  ].map(([name, rule]) => [
    `df.resample('${rule}', { on: 'day' }).${name}().column($n)`,
    `resampled(s, ${TIMES}, '${rule}', '${name}')`,
  ]),
  ["s.setIndex(df.column('day')).resample('20YS').sum()", `resampled(s, ${TIMES}, '20YS', 'sum')`],
];

/** These are compared, and the chain goes on from where it was. */
export const PROBES = [...SERIES, ...FRAME, ...GROUPS, ...TEXT, ...DATES, ...TIME_SERIES];
