import { keys } from './token.js'

export const RESERVED: ReadonlySet<string> = keys(`
  all and as asc between by case collate cross current_date current_time current_timestamp default delete desc distinct
  else end escape except exists false for from full group having in inner insert intersect into is join left like limit
  natural not null offset on or order outer returning right select set then true union update using values when where
  with over div mod xor regexp interval binary isnull notnull`)
