#!/bin/sh
# Draw what fr-find finds in one GPS track: a map, and below it the track as a line from its first
# point to its last, with each pass and its time. This made the README's picture:
#
#   passes-picture.sh 25 hill.gpx rides/monday.gpx >passes.svg
#
# FROM and TO count the points as read, and `fr-parse -P` lists those, as longitude and latitude.
set -e
limit=${1:?usage: passes-picture.sh LIMIT SEGMENT TRACK}
shift
points=$(fr-parse -P -- "$@")
passes=$(fr-find -p 3 -t "$limit" -- "$@")
printf '%s\n' "$points" "$passes" | LC_ALL=C awk '
    function across(lon) { return 20 + (lon - west) * squeeze * scale }
    function down(lat) { return 20 + (north - lat) * scale }
    function along(place) { return 20 + 640 * (place - 1) / (count[2] - 1) }

    # The point of a curve at a place such as 21.5.
    function at(curve, place,    i, t) {
        i = int(place); t = place - i
        return sprintf(" %.1f,%.1f", across(x[curve, i] * (1 - t) + x[curve, i + 1] * t),
            down(y[curve, i] * (1 - t) + y[curve, i + 1] * t))
    }
    function stretch(curve, from, to,    all, i) {
        all = at(curve, from)
        for (i = int(from) + 1; i < to; i++) all = all at(curve, i)
        return all at(curve, to)
    }
    function line(points, colour, width) {
        printf "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"/>\n",
            points, colour, width
    }
    function bar(from, to, colour, width) {
        line(sprintf("%.1f,%d %.1f,%d", along(from), base, along(to), base), colour, width)
    }
    function label(place, drop, anchor, words) {
        printf "<text x=\"%.1f\" y=\"%d\" text-anchor=\"%s\">%s</text>\n",
            along(place), base + drop, anchor, words
    }

    /\t/ { split($0, field, "\t"); passes++
           gap[passes] = field[1]; from[passes] = field[4]; to[passes] = field[5]
           time[passes] = field[6]; next }
    $1 == "curve" { curve = $2 }
    $1 == "p" {
        x[curve, ++count[curve]] = $2; y[curve, count[curve]] = $3
        if (!seen++) { west = east = $2; south = north = $3 }
        if ($2 < west) west = $2; if ($2 > east) east = $2
        if ($3 < south) south = $3; if ($3 > north) north = $3
    }
    END {
        split("#0072b2 #d55e00 #009e73", colours, " ")
        squeeze = cos(north / 57.29578)
        wide = (east - west) * squeeze
        scale = 640 / (wide > north - south ? wide : north - south)
        base = int(down(south)) + 50
        printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"680\" height=\"%d\"", base + 60
        print " font-family=\"sans-serif\" font-size=\"12\" stroke-linejoin=\"round\">"
        print "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>"
        line(stretch(1, 1, count[1]), "#f0e442", 16)
        line(stretch(2, 1, count[2]), "#aaa", 1.5)
        bar(1, count[2], "#aaa", 1.5)
        label(1, 22, "start", "point 1")
        label(count[2], 22, "end", count[2])
        for (k = 1; k <= passes; k++) {
            line(stretch(2, from[k], to[k]), colours[(k - 1) % 3 + 1], 2)
            bar(from[k], to[k], colours[(k - 1) % 3 + 1], 8)
            label((from[k] + to[k]) / 2, -12, "middle", sprintf("pass %d: %.0f s", k, time[k]))
            label((from[k] + to[k]) / 2, 22, "middle", sprintf("%.1f to %.1f", from[k], to[k]))
            label((from[k] + to[k]) / 2, 40, "middle", "within " gap[k] " m")
        }
        print "</svg>"
    }'
