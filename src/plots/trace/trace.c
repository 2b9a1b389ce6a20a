#include "plots/trace/trace.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"
#include "core/output.h"

#include <math.h>

anneal_status anneal_trace_create(anneal_trace **trace, anneal_error *error) {
    if (!trace)
        return anneal_fail_argument(error, "there is nowhere to put the trace");
    *trace = ANNEAL_NEW(anneal_trace, 1);
    if (!*trace)
        return anneal_fail_memory(error);
    (*trace)->stride = 1;
    return ANNEAL_OK;
}

void anneal_trace_free(anneal_trace *trace) {
    free(trace);
}

static void drop_every_other_row(anneal_trace *trace) {
    for (int column = 0; column < ANNEAL_TRACE_COLUMNS; column++)
        for (size_t row = 0; row < ANNEAL_TRACE_CAPACITY / 2; row++)
            trace->columns[column][row] = trace->columns[column][2 * row];
    trace->stride *= 2;
}

static size_t next_row(const anneal_trace *trace) {
    return (size_t)((trace->reports + trace->stride - 1) / trace->stride);
}

bool anneal_trace_observe(const anneal_progress *progress, void *trace) {
    anneal_trace *record = trace;
    if (next_row(record) == ANNEAL_TRACE_CAPACITY)
        drop_every_other_row(record);
    const size_t row = next_row(record);
    record->columns[ANNEAL_TRACE_STEP][row] = (double)progress->step;
    record->columns[ANNEAL_TRACE_SECONDS][row] = progress->seconds;
    record->columns[ANNEAL_TRACE_TEMPERATURE][row] = progress->temperature;
    record->columns[ANNEAL_TRACE_CURRENT][row] = progress->current;
    record->columns[ANNEAL_TRACE_BEST][row] = progress->best;
    record->columns[ANNEAL_TRACE_ACCEPTANCE][row] = progress->acceptance_rate;
    record->rows = row + 1;
    record->reports++;
    return true;
}

static void write_row(anneal_output *output, const anneal_trace *trace, size_t row) {
    anneal_output_format(output, "%.0f,%.6f", trace->columns[ANNEAL_TRACE_STEP][row],
                         trace->columns[ANNEAL_TRACE_SECONDS][row]);
    for (int column = ANNEAL_TRACE_TEMPERATURE; column < ANNEAL_TRACE_COLUMNS; column++) {
        const double value = trace->columns[column][row];
        char text[ANNEAL_REAL_TEXT_SIZE];
        anneal_output_text(output, ",");
        if (isfinite(value))
            anneal_output_text(output, anneal_format_real(text, value));
    }
    anneal_output_text(output, "\n");
}

anneal_status anneal_trace_write_csv(const anneal_trace *trace, const char *path,
                                     anneal_error *error) {
    if (!trace)
        return anneal_fail_argument(error, "there is no trace to write");
    anneal_output *output = NULL;
    ANNEAL_TRY(anneal_output_open(path, &output, error));
    anneal_output_text(output, "step,seconds,temperature,current,best,acceptance_rate\n");
    for (size_t row = 0; row < trace->rows; row++)
        write_row(output, trace, row);
    return anneal_output_commit(output, error);
}
