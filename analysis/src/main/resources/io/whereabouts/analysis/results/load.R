# Loads the pooled data into base R. Run it in this folder, as: Rscript load.R

semicolons <- grepl("file;", readLines("codebook.csv", n = 1), fixed = TRUE, useBytes = TRUE)

read <- function(name, classes = "character") {
  file <- file(name, "r")
  on.exit(close(file))
  # The header is read apart, since it may begin with a byte order mark.
  header <- sub("^[^a-z]*", "", readLines(file, n = 1), useBytes = TRUE)
  separator <- if (semicolons) ";" else ","
  read.table(file, col.names = strsplit(header, separator)[[1]], colClasses = classes,
             sep = separator, dec = if (semicolons) "," else ".", quote = "\"", na.strings = "",
             comment.char = "", check.names = FALSE, encoding = "UTF-8")
}

codebook <- read("codebook.csv")

# A table, with the types that the codebook gives. Only an empty cell is missing.
load_table <- function(name) {
  read(name, ifelse(codebook$type[codebook$file == name] == "number", "numeric", "character"))
}

rounds <- load_table("rounds.csv")
participants <- load_table("participants.csv")
if (any(load_table("groups.csv")$includes_bots == 1)) {
  cat("Bots are included: this is not human data.\n")
}

# Each matching group, which the column cluster names, is one observation.
reports <- rounds[rounds$analysed == 1, ]
groups <- aggregate(cbind(honest, regret) ~ treatment + mechanism + cluster, reports, mean)
print(aggregate(cbind(honest, regret) ~ treatment + mechanism, groups, mean))
