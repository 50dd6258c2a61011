# Prints the footprint, with two or more spaces between columns.
# Arguments: what was sized, its totals from size, the stack's bound, and the counter's output or why there is none.
subject=$1 stack=$3 counts=$4
set -- $2
text=$1 data=$2 bss=$3

row() {
    printf '%-22s  %8s  %-12s  %s\n' "$@"
}

row measure value unit note
row flash $((text + data)) bytes "$subject"
if [ "$subject" = firmware ]; then
    row RAM $((data + bss)) bytes "firmware, with its stack"
else
    row RAM $((data + bss)) bytes "$subject, without the stack"
fi
if [ -n "$stack" ]; then
    row "deepest stack" "$stack" bytes "bound from the call graph"
else
    row "deepest stack" - bytes "not measured: it needs awk, and GCC 10 or later"
fi
case $counts in
[0-9]*)
    set -- $counts
    row "each sample, average" "$1" instructions "library, over $3 samples under QEMU"
    row "each sample, worst" "$2" instructions "library, over $3 samples under QEMU"
    ;;
?*)
    row "each sample, average" - instructions "not measured: $counts"
    row "each sample, worst" - instructions "not measured: $counts"
    ;;
esac
