* Loads the pooled data into Stata 15 or later. Run it in this folder, as: do load.do
* This script has not been run, since Stata needs a licence.

tempname codebook
file open `codebook' using "codebook.csv", read text
file read `codebook' header
file close `codebook'
local style `"delimiters(",")"'
if strpos(`"`header'"', ";") {
    local style `"delimiters(";") decimalseparator(",") groupseparator(".")"'
}
local style `"`style' varnames(1) encoding("utf-8") bindquotes(strict) asdouble clear"'

import delimited using "groups.csv", `style'
if includes_bots[1] == 1 {
    display "Bots are included: this is not human data."
}

import delimited using "rounds.csv", `style'

* Each matching group, which the column cluster names, is one observation.
preserve
keep if analysed == 1
collapse (mean) honest regret, by(treatment mechanism cluster)
bysort treatment mechanism: summarize honest regret
restore
