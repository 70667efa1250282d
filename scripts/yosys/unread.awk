# Reads Yosys's dumps of the memories and of their reads. Lists the arrays that a file fills, but that
# have one word, or are read at constant places only, or not at all: Vivado may leave those empty.

$1 == "memory" {
    for (i = 2; i < NF; i++)
        if ($i == "size") size[substr($NF, 2)] = $(i + 1)
}
$1 == "cell" { kind = $2 }
$2 == "\\MEMID" { name = substr($3, 4, length($3) - 4) }
$2 == "\\ADDR" && kind ~ /meminit/ { filled[name] }
$2 == "\\ADDR" && kind ~ /memrd/ && $3 !~ /^[0-9]/ { addressed[name] }

END {
    for (name in filled)
        if (size[name] < 2 || !(name in addressed)) print name
}
