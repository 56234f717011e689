# Draws a Dolan-Moré performance profile as SVG. Each input file, named SOLVER.each, holds one
# solver's seconds for each pair. A solver's line shows, for each factor, the share of the pairs
# that it finished within that factor of the fastest solver. The variable `title` names the set.

function x(doublings) { return left + width * doublings / span }
function y(share) { return top + height * (1 - share) }

function text(at_x, at_y, anchor, words) {
    printf "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>\n", at_x, at_y, anchor, words
}

function lag(solver, pair) { return log(time[solver, pair] / best[pair]) / log(2) }

function axes(    k) {
    for (k = 0; k <= span; k += 1 + int(span / 10)) {
        printf "<path d='M%.1f %dv%d' stroke='#ddd'/>\n", x(k), top, height
        text(x(k), y(0) + 18, "middle", 2 ^ k)
    }
    for (k = 0; k <= 100; k += 25) {
        printf "<path d='M%d %.1fh%d' stroke='#ddd'/>\n", left, y(k / 100), width
        text(left - 8, y(k / 100) + 4, "end", k "%")
    }
    text(x(span / 2), y(0) + 40, "middle", "time as a multiple of the fastest solver's")
    text(x(span / 2), top - 16, "middle", title ": share of " pairs " pairs solved")
}

# The line rises once for each column of pixels, so its size does not grow with the set.
function line(solver,    pair, column, arrivals, done, pen) {
    for (pair = 1; pair <= pairs; pair++)
        arrivals[int(width * lag(solver, pair) / span + 0.999)]++
    pen = "fill='none' stroke-width='2' stroke='" colour[solver] "' stroke-dasharray='" \
        dashes[solver] "'"
    printf "<path %s d='M%d %d", pen, left, y(arrivals[0] / pairs)
    for (column = 0; column <= width; column++)
        if (column in arrivals)
            printf "H%dV%.1f", left + column, y((done += arrivals[column]) / pairs)
    printf "H%dM%d %dh28'/>\n", left + width, left + width + 16, top + 22 * solver
    text(left + width + 50, top + 22 * solver + 4, "start", name[solver])
}

FNR == 1 {
    name[++solvers] = FILENAME
    sub(/\.each$/, "", name[solvers])
    sub(/.*\./, "", name[solvers])
}

{
    time[solvers, FNR] = $1 > 1e-9 ? $1 : 1e-9
    if (solvers == 1 || time[solvers, FNR] < best[FNR])
        best[FNR] = time[solvers, FNR]
    pairs = FNR
}

END {
    left = 56; top = 40; width = 480; height = 300; span = 1
    split("#0072b2 #d55e00 #009e73 #000000", colour, " ")
    split("none 8,3 2,3 10,3,2,3", dashes, " ")
    gsub(/&/, "\\&amp;", title)
    gsub(/</, "\\&lt;", title)
    for (s = 1; s <= solvers; s++)
        for (p = 1; p <= pairs; p++)
            if (lag(s, p) >= span)
                span = int(lag(s, p)) + 1
    print "<svg xmlns='http://www.w3.org/2000/svg' width='660' height='400' viewBox='0 0 660 400'"
    print " font-family='sans-serif' font-size='13'><rect width='660' height='400' fill='#fff'/>"
    axes()
    for (s = 1; s <= solvers; s++)
        line(s)
    print "</svg>"
}
