/* The first lines of a table, each split by the separator that suits it. */
#ifndef FR_TABLE_SURVEY_H
#define FR_TABLE_SURVEY_H

#include "files/table/layout.h"

/* The most lines that are looked at; and the most rows of data, in search of one without gaps. */
enum { LINES_SURVEYED = 100, ROWS_SURVEYED = 8 };

/* A line as one separator splits it. */
typedef struct {
    size_t offset;
    uint64_t number;
    size_t end;
    uint64_t lines;
    char separator;
    size_t cells;
    size_t width; /* without the empty cells at its end */
    size_t numbers;
    size_t shapes; /* those of the numbers that are geometries */
    size_t words;
    size_t numberlike; /* the cells that are numbers, faulty numbers or NA */
    bool leads_with_number;
} SplitLine;

typedef struct {
    Source *source;
    const ReadOptions *options;
    Row row;
    char declared[2]; /* the separator of a "sep=" line */
    SplitLine lines[LINES_SURVEYED];
    size_t count;
    size_t rows;             /* the lines that are surely data */
    const SplitLine *header; /* the last line whose names choose columns */
    SplitLine comment;       /* the last such comment; its width is 0 if there is none */
} Survey;

/* Fills a survey that has its source, its options and its declared separator. */
void fr_survey_lines(Survey *survey);

/* These three leave the cells in the survey's row. Between blanks, "x (m)" is one name. */
SplitLine fr_split_line(Survey *survey, const SplitLine *start, char separator);
void fr_split_names(Survey *survey, SplitLine *line);
bool fr_is_row_of_units(Survey *survey, const SplitLine *line);

/* True if all its cells are numbers. */
bool fr_is_full_line(const SplitLine *line);

#endif
