// The report, section by section. One that does not apply is left out.

const { designs } = data;
const isComparison = designs.length > 1;
const requirementsOf = (design) => design.topics.filter((topic) => topic.isRequirement);
const verdictOrder = ['not met', 'too few samples', 'met'];
const worstVerdict = (verdicts) => verdictOrder.find((verdict) => verdicts.includes(verdict));
const toneOf = (verdict) => verdict.replaceAll(' ', '-');
const figuresIn = (element) => add(element, 'div', null, 'figures');

function heading(parent, tag, verdict, text) {
  const title = add(parent, tag, null, toneOf(verdict));
  add(title, 'span', verdict, 'badge');
  add(title, 'span', text);
}

function byHowMuch(topic, { design, margin }) {
  if (!isNumber(design)) return '';
  const gap = withUnit(Math.abs(margin), topic.unit, 3);
  const limit = withUnit(topic.limit, topic.unit, 7);
  const standing = margin < 0 ? `misses the limit of ${limit} by ${gap}` : `leaves a margin of ${gap} to the limit of ${limit}`;
  return `${topic.quantity}: ${topic.cases} stay ${topic.isUpper ? 'below' : 'above'} ${withUnit(design, topic.unit, 15)}. That ${standing}.`;
}

function why(topic) {
  if (!(topic.shares?.length > 0)) return '';
  const of = ` of the variance${topic.sharesOf === 'passing' ? ' of passing' : ''}`;
  const [first, second] = topic.pair;
  if (first) return `Driven by: ${first[0]} and ${second[0]} together (${short(100 * first[1], 2)}%${of}).`;
  const top = topic.shares.filter(([, share], i) => share >= (i === 0 ? 0.03 : 0.01)).slice(0, 3);
  if (top[0] !== topic.shares[0]) return 'No one input drives it, nor any two. Several act together; polhode sensitivity shows which.';
  return `Driven by: ${top.map(([name, share], i) => `${name} (${short(100 * share, 2)}%${i === 0 ? of : ''})`).join('; ')}.`;
}

function countLine(topic, { passes, failures }) {
  return `${count(failures)} of ${count(passes + failures)} rows fail (${percent(failures, passes + failures || 1)}); ${short(100 * topic.allowed)}% may, at ${short(100 * topic.confidence)}% confidence.`;
}

function designTable(parent, topic, rows) {
  const unit = topic.unit ? ` [${topic.unit}]` : '';
  const hasValues = rows.some(({ design }) => isNumber(design));
  const cells = ({ title, verdict, passes, failures, design, margin }) => [title, verdict, percent(failures, passes + failures || 1), ...(hasValues ? [design, margin] : [])];
  const element = table(parent, ['Design', 'Verdict', 'Rows that fail', ...(hasValues ? [`Design value${unit}`, `Margin${unit}`] : [])], rows.map(cells));
  rows.forEach(({ verdict }, i) => element.rows[i + 1].cells[1].classList.add('toned', toneOf(verdict)));
}

function drawCard(parent, topic) {
  const card = add(parent, 'div', null, `verdict ${toneOf(topic.verdict)}`);
  heading(card, 'h3', topic.verdict, topic.name);
  if (topic.groups.length > 0) {
    add(card, 'p', `Met by ${topic.metCount} of ${topic.designCount} designs. The worst is ${topic.focus.title}.`);
    if (topic.groups.length <= 6) designTable(card, topic, topic.groups);
  }
  if (!isNumber(topic.focus?.design)) add(add(card, 'p'), 'code', topic.demand);
  if (!topic.focus) return;
  const shortfall = topic.verdict === 'too few samples' ? topic.focus.sentences.filter((sentence) => sentence.includes('would show')) : [];
  [byHowMuch(topic, topic.focus), [countLine(topic, topic.focus), ...shortfall].join(' '), why(topic), ...topic.extremes]
    .filter(Boolean).forEach((line, i) => add(card, 'p', line, i === 0 ? 'lead' : null));
}

function drawCounts(parent, design) {
  const counts = add(parent, 'table', null, 'counts');
  for (const [column, labels] of Object.entries(design.counts)) {
    const row = add(counts, 'tr');
    add(row, 'th', column.replace('_', ' '));
    const cell = add(row, 'td');
    for (const [label, n] of Object.entries(labels)) {
      const item = add(cell, 'span');
      add(item, 'strong', label.replaceAll('_', ' '));
      item.append(` ${percent(n, design.rows)} (${count(n)})`);
      cell.append(' ');
    }
  }
}

function drawWarnings(design, lead = '') {
  [design.incomplete, design.unjudged, ...design.warnings].filter(Boolean).forEach((warning) => add(main, 'p', lead + warning, 'warning'));
}

function inHandyUnit(value, unit) {
  const clock = unit === 's' ? clockOf(value) : { seconds: 1, unit };
  return withUnit(value / clock.seconds, clock.unit, 3);
}

function drawSummary(design) {
  const requirements = requirementsOf(design);
  const met = requirements.filter((topic) => topic.verdict === 'met').length;
  if (requirements.length > 0) {
    if (requirements.length > 1) heading(main, 'p', worstVerdict(requirements.map((topic) => topic.verdict)), `Requirements met: ${met} of ${requirements.length}.`);
    requirements.forEach((topic) => drawCard(main, topic));
    return;
  }
  if (!design.unjudged) add(main, 'p', 'This study has no requirements, so nothing passes or fails. The report shows the results that vary.');
  drawCounts(main, design);
  for (const topic of design.topics) {
    const figures = topic.spread.percentiles;
    const line = add(main, 'p');
    add(line, 'strong', `${topic.quantity}: `);
    const without = design.rows - topic.spread.rows;
    if (without > 0) line.append(`${count(without)} rows (${percent(without, design.rows)}) have none${topic.quantity === 'Settling time' ? ', since they have not settled or were not simulated' : ''}. Of the rest: `);
    line.append(`median ${inHandyUnit(figures['50%'], topic.unit)}, worst ${inHandyUnit(figures.worst, topic.unit)}. ${why(topic)}`);
  }
}

function drawSideBySide(parent, topic, rows) {
  const figures = figuresIn(parent);
  drawDesignValues(figures, topic, rows);
  const curves = rows.filter(({ spread }) => spread?.tail.length > 0).map(({ title, spread }) => [title, spread]);
  if (curves.length > 0) drawTails(figures, topic, curves);
}

function drawTopic(topic, lead) {
  const element = section(lead + (topic.isRequirement ? `Requirement: ${topic.name}` : topic.name));
  if (topic.isRequirement) add(add(element, 'p'), 'code', topic.demand);
  if (topic.groups?.length > 0) {
    if (topic.groups.length > 6) designTable(element, topic, topic.groups);
    if (topic.groups.length < topic.designCount) add(element, 'p', `These are ${topic.groups.length} of the ${topic.designCount} designs, mostly those that fail most.`, 'note');
    drawSideBySide(element, topic, topic.groups);
    add(element, 'h3', `The worst design: ${topic.focus.title}`, 'part');
  }
  if (topic.focus) add(element, 'p', topic.focus.sentences.join(' '));
  const figures = figuresIn(element);
  if (topic.spread?.rows > 0) {
    drawHistogram(figures, topic);
    drawTails(figures, topic, [[topic.quantity, topic.spread]]);
  }
  if (topic.map) drawMap(figures, topic.map);
  if (topic.shares?.length > 0) drawShares(figures, topic);
  if (topic.scatters?.length > 0) {
    const scatters = figuresIn(element);
    topic.scatters.forEach((scatter) => drawScatter(scatters, topic, scatter));
    add(element, 'p', `Dots are an even sample of the rows${topic.isRequirement ? ', in orange if they fail' : ''}. Diamonds are the worst rows.`, 'note');
  }
  if (topic.worst?.rows.length > 0) {
    const worst = add(element, 'div', null, 'worst');
    add(worst, 'h3', 'Worst rows', 'part');
    table(worst, topic.worst.headings, topic.worst.rows);
    add(worst, 'pre', topic.worst.commands.join('\n'));
  }
}

function drawStability(design, lead) {
  if (design.maps.length === 0) return;
  const { boundaries } = design.maps[0];
  const notes = [
    boundaries ? 'Lines are the theory’s boundaries.' : '',
    'A paler colour marks a cell of mixed labels, and white a cell without rows.',
    boundaries === 'orbit' ? 'A body that is unstable only in yaw can still hold, since yaw does not move the axis that points down.' : '',
    design.maps.some(({ title }) => title.startsWith('Precession')) ? 'The rate circles the minor axis in direct precession, and the major axis in retrograde.' : '',
  ];
  const figures = figuresIn(section(`${lead}Stability${boundaries ? ' over the inertia plane' : ''}`, notes.join(' ')));
  design.maps.forEach((map) => drawMap(figures, map));
}

function drawDetails(design, lead) {
  if (design.chosen || design.chosenNote) {
    const figures = figuresIn(section(`${lead}The chosen map`, design.chosenNote));
    if (design.chosen) drawMap(figures, design.chosen);
  }
  const isJudged = requirementsOf(design).length > 0;
  if (!isJudged) drawStability(design, lead);
  const rank = (topic) => verdictOrder.indexOf(topic.verdict);
  design.topics.slice().sort((a, b) => rank(a) - rank(b)).forEach((topic) => drawTopic(topic, lead));
  if (design.histories.length > 0) {
    const figures = figuresIn(section(`${lead}Time histories`));
    design.histories.forEach((history) => drawHistory(figures, history));
  }
  if (design.deltaV) drawDeltaV(figuresIn(section(`${lead}Delta-V`)), design.deltaV);
  if (isJudged) drawStability(design, lead);
  const study = section(`${lead}The study`);
  if (isJudged || isComparison) drawCounts(study, design);
  add(study, 'p', 'The results folder holds all that is needed to compute these rows again:', 'note');
  add(study, 'pre', design.reproduce);
  add(study, 'pre', design.study);
}

// Topics of one name are set side by side. They share charts only if they are about the same quantity and limit.
function drawComparison() {
  const names = [...new Set(designs.flatMap((design) => design.topics.map((topic) => topic.name)))];
  const matches = names.map((name) => designs.flatMap((design) => design.topics.filter((topic) => topic.name === name).map((topic) => ({ design, topic }))));
  const rowOf = ({ design, topic }) => ({
    passes: 0, failures: 0, ...topic.focus, spread: topic.spread, verdict: topic.verdict,
    title: topic.groups?.length > 0 ? `${design.label}, at worst` : design.label,
  });
  for (const design of designs) {
    const verdicts = requirementsOf(design).map((topic) => topic.verdict);
    const met = verdicts.filter((verdict) => verdict === 'met').length;
    if (verdicts.length > 0) heading(main, 'p', worstVerdict(verdicts), `${design.label}: ${met} of ${verdicts.length} requirements met.`);
    else add(main, 'p', `${design.label} has no requirements.`);
  }
  const isAlike = (match) => match.every(({ topic }) => topic.demand === match[0].topic.demand);
  for (const match of matches) {
    const { topic } = match[0];
    const card = add(main, 'div', null, 'verdict');
    add(card, 'h3', topic.name);
    if (match.every((own) => own.topic.isRequirement)) {
      (isAlike(match) ? [topic.demand] : match.map((own) => `${own.design.label}: ${own.topic.demand}`)).forEach((demand) => add(add(card, 'p'), 'code', demand));
      designTable(card, isAlike(match) ? topic : {}, match.map(rowOf));
    } else {
      const figures = ({ design, topic: own }) => [design.label, ...['50%', '99%', 'worst'].map((key) => own.spread?.percentiles[key] ?? null)];
      table(card, ['Design', ...['Median', '99%', 'Worst'].map((name) => (topic.unit ? `${name} [${topic.unit}]` : name))], match.map(figures));
    }
    match.filter((own) => why(own.topic)).forEach((own) => add(card, 'p', `${own.design.label}. ${why(own.topic)}`, 'note'));
  }
  designs.forEach((design) => drawWarnings(design, `${design.label}: `));
  matches.filter((match) => match.length > 1 && isAlike(match)).forEach((match) => drawSideBySide(section(`Side by side: ${match[0].topic.name}`), match[0].topic, match.map(rowOf)));
}

add(main, 'h1', designs.map((design) => design.label || design.name).join(' against '));
for (const design of designs) {
  const lead = isComparison ? `${design.label}: ${design.name} · ` : '';
  add(main, 'p', `${lead}${count(design.rows)} rows · ${design.sampling.replace('_', ' ')} sampling · seed ${design.seed} · Polhode ${design.version}`, 'note');
}
if (isComparison) {
  drawComparison();
} else {
  drawSummary(designs[0]);
  drawWarnings(designs[0]);
}
designs.forEach((design) => drawDetails(design, isComparison ? `${design.label} · ` : ''));
