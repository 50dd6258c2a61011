# Prints the most bytes of stack that a program can use, from the files of GCC's -fcallgraph-info=su.
# It starts at the function `entry`, and the handler `interrupt`, if any, may come on top.
BEGIN {
    FS = "\""
    INTERRUPT_FRAME = 108 # 26 registers with the FPU's, and a word for alignment
    LIBGCC_ALLOWANCE = 64 # its helpers have no call graph; 64-bit division takes 48
}

/^node:/ && match($4, /[0-9]+ bytes \([a-z,]+\)/) {
    usage = substr($4, RSTART, RLENGTH)
    frame[$2] = usage + 0
    unbounded[$2] = usage ~ /\(dynamic\)/
}

/^edge:/ { callee[$2, ++calls[$2]] = $4 }

function fail(reason) {
    print "error: the stack has no bound, because " reason | "cat >&2"
    exit 1
}

function depth(name,    i, below, deepest) {
    if (name in known) return known[name]
    if (name == "__indirect_call") fail("a function is called through a pointer")
    if (!(name in frame) && name ~ /^__/) return LIBGCC_ALLOWANCE
    if (!(name in frame)) fail(name " has no call graph")
    if (unbounded[name]) fail(name " has a frame of any size")
    if (name in entered) fail(name " is recursive")
    entered[name] = 1
    for (i = 1; i <= calls[name]; i++) {
        below = depth(callee[name, i])
        if (below > deepest) deepest = below
    }
    return known[name] = frame[name] + deepest
}

END { print depth(entry) + (interrupt == "" ? 0 : INTERRUPT_FRAME + depth(interrupt)) }
