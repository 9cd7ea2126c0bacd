export interface State {
  /** The postal code. */
  code: string;
  name: string;
  /** Two digits, as the ids of `us-atlas`. */
  fips: string;
  /** The Census Bureau's region. */
  region: "Northeast" | "Midwest" | "South" | "West";
  /** The state's price level, where the nation's is 100: all items, 2024, US Bureau of Economic Analysis, table SARPP. */
  parity: number;
}

/** The 50 states and the District of Columbia, by name. */
export const states: readonly State[] = [
  {code: "AL", name: "Alabama", fips: "01", region: "South", parity: 88.8},
  {code: "AK", name: "Alaska", fips: "02", region: "West", parity: 102.4},
  {code: "AZ", name: "Arizona", fips: "04", region: "West", parity: 100.7},
  {code: "AR", name: "Arkansas", fips: "05", region: "South", parity: 86.9},
  {code: "CA", name: "California", fips: "06", region: "West", parity: 110.7},
  {code: "CO", name: "Colorado", fips: "08", region: "West", parity: 103.1},
  {code: "CT", name: "Connecticut", fips: "09", region: "Northeast", parity: 103.6},
  {code: "DE", name: "Delaware", fips: "10", region: "South", parity: 99.8},
  {code: "DC", name: "District of Columbia", fips: "11", region: "South", parity: 109.9},
  {code: "FL", name: "Florida", fips: "12", region: "South", parity: 103.4},
  {code: "GA", name: "Georgia", fips: "13", region: "South", parity: 96.3},
  {code: "HI", name: "Hawaii", fips: "15", region: "West", parity: 110.0},
  {code: "ID", name: "Idaho", fips: "16", region: "West", parity: 95.5},
  {code: "IL", name: "Illinois", fips: "17", region: "Midwest", parity: 100.0},
  {code: "IN", name: "Indiana", fips: "18", region: "Midwest", parity: 93.3},
  {code: "IA", name: "Iowa", fips: "19", region: "Midwest", parity: 87.8},
  {code: "KS", name: "Kansas", fips: "20", region: "Midwest", parity: 90.1},
  {code: "KY", name: "Kentucky", fips: "21", region: "South", parity: 90.2},
  {code: "LA", name: "Louisiana", fips: "22", region: "South", parity: 88.2},
  {code: "ME", name: "Maine", fips: "23", region: "Northeast", parity: 97.1},
  {code: "MD", name: "Maryland", fips: "24", region: "South", parity: 105.0},
  {code: "MA", name: "Massachusetts", fips: "25", region: "Northeast", parity: 105.8},
  {code: "MI", name: "Michigan", fips: "26", region: "Midwest", parity: 96.2},
  {code: "MN", name: "Minnesota", fips: "27", region: "Midwest", parity: 98.6},
  {code: "MS", name: "Mississippi", fips: "28", region: "South", parity: 87.0},
  {code: "MO", name: "Missouri", fips: "29", region: "Midwest", parity: 90.8},
  {code: "MT", name: "Montana", fips: "30", region: "West", parity: 94.6},
  {code: "NE", name: "Nebraska", fips: "31", region: "Midwest", parity: 90.1},
  {code: "NV", name: "Nevada", fips: "32", region: "West", parity: 100.0},
  {code: "NH", name: "New Hampshire", fips: "33", region: "Northeast", parity: 104.2},
  {code: "NJ", name: "New Jersey", fips: "34", region: "Northeast", parity: 108.8},
  {code: "NM", name: "New Mexico", fips: "35", region: "West", parity: 92.2},
  {code: "NY", name: "New York", fips: "36", region: "Northeast", parity: 107.9},
  {code: "NC", name: "North Carolina", fips: "37", region: "South", parity: 94.3},
  {code: "ND", name: "North Dakota", fips: "38", region: "Midwest", parity: 89.0},
  {code: "OH", name: "Ohio", fips: "39", region: "Midwest", parity: 92.8},
  {code: "OK", name: "Oklahoma", fips: "40", region: "South", parity: 87.8},
  {code: "OR", name: "Oregon", fips: "41", region: "West", parity: 103.4},
  {code: "PA", name: "Pennsylvania", fips: "42", region: "Northeast", parity: 97.6},
  {code: "RI", name: "Rhode Island", fips: "44", region: "Northeast", parity: 102.3},
  {code: "SC", name: "South Carolina", fips: "45", region: "South", parity: 93.7},
  {code: "SD", name: "South Dakota", fips: "46", region: "Midwest", parity: 88.6},
  {code: "TN", name: "Tennessee", fips: "47", region: "South", parity: 91.9},
  {code: "TX", name: "Texas", fips: "48", region: "South", parity: 97.1},
  {code: "UT", name: "Utah", fips: "49", region: "West", parity: 98.9},
  {code: "VT", name: "Vermont", fips: "50", region: "Northeast", parity: 98.0},
  {code: "VA", name: "Virginia", fips: "51", region: "South", parity: 101.1},
  {code: "WA", name: "Washington", fips: "53", region: "West", parity: 107.0},
  {code: "WV", name: "West Virginia", fips: "54", region: "South", parity: 89.5},
  {code: "WI", name: "Wisconsin", fips: "55", region: "Midwest", parity: 94.1},
  {code: "WY", name: "Wyoming", fips: "56", region: "West", parity: 92.7}
];

const names = new Map(states.map(({code, name}) => [code, name]));

/** "CA" as "California". A code that is no state's comes back as it is. */
export function stateName(code: string): string {
  return names.get(code) ?? code;
}
