// Every rule of docs/language.md as a sentence with blanks, and a line on what it means.
//
// A blank is {type:example}. Its type says which known terms to offer. {one|of|these} is a choice of wording.

const BOUND = "{at least|at most|exactly}";

/** @type {Record<string, [pattern: string, meaning: string][]>} */
export const GROUPS = {
  Kinds: [
    [
      "{kind:Boer} and {kind:pygmy} are kinds of {kind:goat}.",
      "Each is exactly one of its kinds. Add more with commas",
    ],
    ["A {kind:kid} is a kind of {kind:tame goat}.", "One subkind, which has all that its parent has"],
    [
      "{kind:Boer} ({number:3}) and {kind:pygmy} ({number:0.5}) are kinds of {kind:goat}.",
      "Kinds with weights: bigger is likelier",
    ],
    ["{kind:Pygmies} are {rare|very rare|common|very common}.", "How often a kind turns up"],
  ],
  Adjectives: [
    ["{kind:Goats} can be {adjective:tame}.", "Optional: some are and some are not"],
    [
      "{kind:Goats} are {adjective:shaggy} or {adjective:sleek}.",
      "Exactly one of the alternatives. Add more with commas",
    ],
    [
      "{kind:Goats} are {adjective:shaggy} ({number:2}) or {adjective:sleek} ({number:1}).",
      "Alternatives with weights: bigger is likelier",
    ],
    ["{kind:Goats} can be {adjective:placid} or {adjective:greedy}.", "One of them, or neither"],
    [
      "A {kind:goat} is any {number:two} of {adjective:shy}, {adjective:loud}, or {adjective:greedy}.",
      "Exactly that many from a list",
    ],
    [
      "A {kind:goat} is between {number:1} and {number:2} of {adjective:shy}, {adjective:loud}, or {adjective:greedy}.",
      "A few from a list",
    ],
    [
      "A {kind:goat} can be at most {number:2} of {adjective:shy}, {adjective:loud}, or {adjective:greedy}.",
      "Up to that many from a list, or none",
    ],
    ["{kind:Goats} are {usually|rarely} {adjective:shy}.", "A chance of 9 in 10, or 1 in 10"],
  ],
  Rules: [
    ["{kind:Boers} are {always|never} {adjective:tame}.", "Require or forbid an adjective"],
    [
      "{adjective:Shaggy} {kind:goats} are never {adjective:tame}.",
      "If one thing is true, then another is not",
    ],
    ["{adjective:Tame} {kind:goats} are {adjective:sleek}.", "If one thing is true, then another follows"],
    ["{kind:Boers} are {adjective:tame} and {adjective:shy}.", "Require both"],
    ["{kind:Boers} are neither {adjective:tame} nor {adjective:shy}.", "Forbid both"],
    ["A {adjective:tame} {kind:goat} is a {kind:pet}.", "Those that match are of another kind too"],
    [`There are ${BOUND} {number:2} {kind:goats}.`, "Count how many in an invention match"],
    ["There are between {number:2} and {number:5} {kind:tame goats}.", "A count with two ends"],
    ["There are no {kind:tame goats}.", "A count of none"],
  ],
  "Named individuals": [
    ["{name:Old Billy} is a {kind:goat}.", "A character who is in every invention"],
    ["{name:Old Billy} is {adjective:tame}.", "A fact about a named individual"],
    ["{name:Old Billy} {verb:follows} {name:Clover}.", "A relationship that always holds"],
    ["{name:Old Billy} cannot {verb:follow} {name:Clover}.", "A relationship that never holds"],
  ],
  Verbs: [
    ["{kind:Goats} can {verb:nibble} many {kind:shrubs}.", "A relationship with any number of partners"],
    [
      "{kind:Goats} {can|must} {verb:nibble} one {kind:shrub}.",
      "A relationship with at most one partner, or exactly one",
    ],
    [`{kind:Goats} must {verb:nibble} ${BOUND} {number:2} {kind:shrubs}.`, "Limit the number of partners"],
    [
      "{kind:Goats} must {verb:nibble} between {number:2} and {number:4} {kind:shrubs}.",
      "A range of partners",
    ],
    [
      "A {kind:shrub} {can|must} be {verb:nibbled} by {number:one} {kind:goat}.",
      "The passive limits each object instead",
    ],
    ["{kind:Goats} can {verb:butt} many other {kind:goats}.", "A relationship, but never with oneself"],
    ["{kind:Goats} {must|can} {verb:follow} one other {kind:goat}.", "One partner who is not oneself"],
    ["{kind:Goats} can {verb:know} at most {number:2} other {kind:goats}.", "A few partners, or none"],
    ["{kind:Goats} {cannot|must} {verb:butt} themselves.", "Never, or always, related to oneself"],
    ["{kind:Goats} {can|cannot} {verb:know} each other.", "It always goes both ways, or never does"],
    ["{verb:Following} implies {verb:knowing}.", "One relationship brings another"],
    ["{verb:Following} and {verb:butting} are mutually exclusive.", "Never both for the same pair"],
    ["{verb:Following} is mutually exclusive with {verb:butting}.", "Never both, in other words"],
    ["{verb:Grooming} is a way of {verb:knowing}.", "The general verb holds in exactly one of its ways"],
    ["{verb:Knowing} is {rare|very rare|common|very common}.", "How often a relationship holds"],
    ["All {kind:goats} are connected by {verb:knowing}.", "They form one group"],
    ["{verb:Leading} has no loops.", "Following the links never leads back to the start"],
  ],
  "Properties and parts": [
    ["{kind:Goats} have {an|a} {property:age} between {number:1} and {number:15}.", "A number from a range"],
    [
      "{kind:Goats} have {a|an} {property:name} from {list:goat names}.",
      "An entry from a list, which is a .txt file",
    ],
    ["A {kind:goat} has a {kind:bell}.", "A part, which is an individual of its own"],
    ["A {kind:goat} has {number:two} {kind:horns} called its {text:crown}.", "Several parts, under a name"],
  ],
  Wording: [
    ['A {kind:goat} is identified as "{text:[name] the [Noun]}".', "A template for what it is called"],
    [
      'A {kind:goat} is described as "{text:[NameString] eats hay}".',
      "A template. Brackets take a property, a part, Noun, Modifiers or NameString",
    ],
    ["Do not mention being {adjective:tame}.", "Hide an adjective from the text"],
    ["Do not print {kind:bells}.", "Hide the lines about a kind"],
    ["The plural of {kind:ox} is {text:oxen}.", "Correct a plural"],
    ["The singular of {kind:oxen} is {text:ox}.", "Correct a singular"],
  ],
  Maps: [
    ["{kind:Grass}, {kind:road}, and {kind:wall} are kinds of tile.", "What a map is made of"],
    ["Tiles {place:on the border} are {kind:walls}.", "Fill a place"],
    ["Tiles {place:in row 1} are {usually|rarely|never} {kind:walls}.", "Favor or forbid a tile in a place"],
    [`There are ${BOUND} {number:2} {kind:houses} {place:inside the border}.`, "Count the tiles in a place"],
    ["The {top left|top right|bottom left|bottom right} tile is a {kind:road}.", "Fix a corner"],
    ["{kind:Houses} cannot be {place:on the border}.", "Keep a tile out of a place"],
    [
      `There are ${BOUND} {number:2} {kind:parks} adjacent to each {kind:palace}.`,
      "Count among the 8 cells around",
    ],
    [
      `There is ${BOUND} {number:1} {kind:road} beside each {kind:house}.`,
      "Count among the 4 cells that share a side",
    ],
    [
      `There is ${BOUND} {number:1} {kind:park} within {number:3} spaces of each {kind:house}.`,
      "Count in a square nearby",
    ],
    [
      `{kind:Palaces} are {adjacent to|beside} ${BOUND} {number:2} {kind:parks}.`,
      "Count neighbors, subject first",
    ],
    [
      `{kind:Houses} are within {number:3} spaces of ${BOUND} {number:1} {kind:park}.`,
      "Count nearby, subject first",
    ],
    ["{kind:Houses} cannot be {beside|adjacent to} {kind:walls}.", "Keep two tiles apart"],
    ["All {kind:roads} are connected.", "They form one region"],
    ["All {kind:houses} are connected to all {kind:shops} by {kind:roads}.", "One network reaches them all"],
    [
      "The tile {place:at row 1, column 1} is connected to the tile {place:at row 4, column 4} by {kind:roads}.",
      "A path joins two cells",
    ],
    ["Maps cannot use {kind:walls}.", "Leave a tile out"],
    ["Maps can only use {kind:grass}, {kind:roads}, and {kind:walls}.", "Allow these tiles alone"],
    ['A {kind:wall} is drawn as "{text:#}".', "Its character in a text map"],
    ['A {kind:wall} is colored "{text:#777777}".', "Its color, as a code or a name"],
    ["Neighboring tiles can {verb:open onto} each other.", "The passages of a maze"],
  ],
  "Requests and tests": [
    ["Imagine {number:5} {kind:goats}.", "What to draw when nothing else is asked for"],
    ["Imagine a {number:24} by {number:16} map.", "The usual size of the map"],
    ['Pressing "{text:herd}" means "imagine {text:9 goats}".', "A button for a request"],
    ["{adjective:Tame} {kind:goats} should exist.", "Test that something is possible"],
    ["{adjective:Tame} {kind:wolves} should not exist.", "Test that something is impossible"],
    ["Every kind of {kind:goat} should exist.", "Test each subkind"],
  ],
  Probability: [
    [
      `It is {number:3} times as likely that there are ${BOUND} {number:2} {kind:tame goats}.`,
      "Evidence: favor a count",
    ],
    [
      "It is {number:3} times as likely that {kind:shy goats} are {adjective:tame}.",
      "Evidence: favor a rule without requiring it",
    ],
    [
      "It is {number:3} times as likely that all tiles {place:on the border} are {kind:walls}.",
      "Evidence: favor fixed cells",
    ],
  ],
  "Notes and files": [
    ["Author: {text:Ann Onymous}", "Who wrote it"],
    ["Description: {text:A herd of goats.}", "What it invents"],
    ["Instructions: {text:Ask for a few goats.}", "How to use it"],
    ["# {text:A note to yourself}", "A comment, which Figment skips"],
    ["Use {text:goats.gen}.", "Bring in another file or folder"],
  ],
};
