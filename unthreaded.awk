# Reads `objdump -tr` of an object that has a section for each function. Prints "-u NAME" for each
# global symbol from which no chain of references leads to pthread_create.

/^RELOCATION RECORDS FOR/ { section = substr($4, 2, length($4) - 3) }

# A symbol refers to its section, whose name stands before the tab.
!section && split($0, halves, "\t") == 2 {
    count = split(halves[1], fields, " ")
    refer($NF, fields[count])
    if (fields[2] == "g") globals[++global_count] = $NF
}

section && $2 ~ /^R_/ {
    sub(/[-+]0x[0-9a-f]+$/, "", $3)
    refer(section, $3)
}

END {
    mark("pthread_create")
    for (i = 1; i <= global_count; i++) if (!(globals[i] in threaded)) print "-u", globals[i]
}

function refer(from, to) { users[to, ++user_count[to]] = from }

# Marks a name and all that refer to it. The second parameter is a local variable.
function mark(name, i) {
    if (name in threaded) return
    threaded[name]
    for (i = 1; i <= user_count[name]; i++) mark(users[name, i])
}
