/* The JSON and CSV forms of a result. */
#include "io/write/result-writer.h"

#include "io/base/csv-writer.h"
#include "io/document/settings.h"
#include "io/write/coefficient.h"

static const char *variant_of(const Result *result)
{
    return variant_name(result->as_published ? VARIANT_PUBLISHED : VARIANT_STABILISED);
}

static void put_run(JsonWriter *json, const Result *result)
{
    json_put_string(json, "method", method_name(result->method));
    json_put_string(json, "variant", variant_of(result));
}

static guint history_length(const Result *result)
{
    return result->history ? result->history->len : 0;
}

static void put_history(JsonWriter *json, const Result *result)
{
    json_begin_array(json, "history");
    for (guint k = 0; k < history_length(result); k++) {
        const Iteration *iteration = &g_array_index(result->history, Iteration, k);
        json_begin_object(json, NULL);
        json_put_integer(json, "iteration", k);
        json_put_string(json, "phase", phase_name(iteration->phase));
        json_put_number(json, "step", iteration->step);
        json_put_number(json, "constraint", iteration->constraint);
        json_put_number(json, "perturbation", iteration->perturbation);
        json_put_number(json, "seconds", iteration->seconds);
        json_end_object(json);
    }
    json_end_array(json);
}

/* Strings such as "-1/3", in the shape of json_put_poly(). */
static void put_exact(JsonWriter *json, const char *key, const Poly *p)
{
    if (!p->precision.exact && p->degree >= 0) {
        json_put_string(json, key, NULL);
        return;
    }
    json_begin_array(json, key);
    if (p->degree < 0)
        json_put_string(json, NULL, "0");
    for (int power = p->degree; power >= 0; power--) {
        int parts = cimag(p->coefficient[power]) == 0 ? 1 : 2;
        if (parts == 2)
            json_begin_array(json, NULL);
        for (int part = 0; part < parts; part++) {
            g_autofree char *text = coefficient_exact_part(p, power, part);
            json_put_string(json, NULL, text);
        }
        if (parts == 2)
            json_end_array(json);
    }
    json_end_array(json);
}

static void put_arithmetic(JsonWriter *json, const Result *result)
{
    json_put_boolean(json, "exact", result->arithmetic == ARITHMETIC_EXACT);
    if (result->arithmetic == ARITHMETIC_GAVE_WAY)
        json_put_boolean(json, "exact_gave_way", TRUE);
    if (result->arithmetic != ARITHMETIC_EXACT)
        return;
    put_exact(json, "exact_gcd", result->gcd);
    json_begin_array(json, "exact_cofactors");
    for (guint k = 0; k < result->cofactors->len; k++)
        put_exact(json, NULL, g_ptr_array_index(result->cofactors, k));
    json_end_array(json);
}

static void put_alternative(JsonWriter *json, const Result *result)
{
    const Result *other = result->alternative;
    if (result->ground != GROUND_NONE) {
        json_put_integer(json, "suggested", other->degree);
        json_put_string(json, "suggested_by", ground_name(result->ground));
    }
    json_begin_object(json, "alternative");
    json_put_integer(json, "degree", other->degree);
    json_put_poly(json, "gcd", other->gcd);
    json_put_string(json, "norm", norm_name(other->norm));
    json_put_number(json, "perturbation", other->perturbation);
    json_put_number(json, "largest_change", other->largest_change);
    json_put_number(json, "root_gap", result->root_gap);
    json_end_object(json);
}

static void put_diagnostics(JsonWriter *json, const Result *result)
{
    json_put_number(json, "lower_bound", result->lower_bound);
    json_put_number(json, "condition", result->condition);
    json_begin_array(json, "roots");
    for (guint k = 0; result->roots && k < result->roots->len; k++)
        json_put_complex(json, NULL, g_array_index(result->roots, double complex, k));
    json_end_array(json);
    json_put_boolean(json, "next_degree_closer", result->next_degree_closer);
    if (result->next_degree_closer)
        json_put_number(json, "next_perturbation", result->next_perturbation);
    json_put_number(json, "largest_change", result->largest_change);
    json_put_boolean(json, "ill_conditioned", result->ill_conditioned);
    if (result->ill_conditioned && result->better_norm != result->norm)
        json_put_string(json, "better_norm", norm_name(result->better_norm));
    if (result->alternative)
        put_alternative(json, result);
}

void json_put_result_members(JsonWriter *json, const char *name, const Result *result)
{
    json_put_string(json, "name", name);
    put_run(json, result);
    json_put_string(json, "norm", norm_name(result->norm));
    json_put_integer(json, "degree", result->degree);
    json_put_string(json, "status", status_name(result->status));
    json_put_poly(json, "gcd", result->gcd);
    json_put_integer(json, "roots_at_infinity", result->roots_at_infinity);
    json_put_polys(json, "cofactors", result->cofactors);
    json_put_polys(json, "nearest", result->nearest);
    json_put_number(json, "perturbation", result->perturbation);
    json_begin_array(json, "perturbations");
    for (guint k = 0; k < result->nearest->len; k++)
        json_put_number(json, NULL, result->perturbations[k]);
    json_end_array(json);
    json_put_integer(json, "iterations", result->iterations);
    json_put_integer(json, "refinement_iterations", result->refinement_iterations);
    json_put_number(json, "stop", result->stop);
    json_put_number(json, "seconds", result->seconds);
    if (result->degree_chosen) {
        json_put_number(json, "tolerance", result->tolerance);
        json_put_boolean(json, "degree_proven", result->degree_proven);
    }
    if (result->undecided) {
        json_begin_array(json, "undecided");
        json_put_integer(json, NULL, result->least_degree);
        json_put_integer(json, NULL, result->greatest_degree);
        json_end_array(json);
    }
    put_arithmetic(json, result);
    if (result->has_diagnostics)
        put_diagnostics(json, result);
    if (result->history)
        put_history(json, result);
}

static void put_history_members(JsonWriter *json, const char *name, const Result *result)
{
    put_run(json, result);
    put_history(json, result);
}

static void write_runs(GString *out, const char *name, const Result *const *results, int count,
                       void (*put_members)(JsonWriter *, const char *, const Result *))
{
    JsonWriter json = {out};
    if (count != 1)
        json_begin_array(&json, NULL);
    for (int k = 0; k < count; k++) {
        json_begin_object(&json, NULL);
        put_members(&json, name, results[k]);
        json_end_object(&json);
    }
    if (count != 1)
        json_end_array(&json);
    g_string_append_c(out, '\n');
}

void results_write_json(GString *out, const char *name, const Result *const *results, int count)
{
    write_runs(out, name, results, count, json_put_result_members);
}

void histories_write_json(GString *out, const Result *const *results, int count)
{
    write_runs(out, NULL, results, count, put_history_members);
}

/* A result in CSV has one value a row, so that its columns are the same for every problem. */
typedef struct {
    CsvWriter csv;
    const char *name;
    const Result *result;
} Sheet;

enum {
    NO_INDEX = -1
};

static void put_index(CsvWriter *csv, int index)
{
    if (index == NO_INDEX)
        csv_put_text(csv, NULL);
    else
        csv_put_integer(csv, index);
}

static void begin_fact(Sheet *sheet, const char *quantity, int number, int power)
{
    csv_put_text(&sheet->csv, sheet->name);
    csv_put_text(&sheet->csv, method_name(sheet->result->method));
    csv_put_text(&sheet->csv, variant_of(sheet->result));
    csv_put_text(&sheet->csv, quantity);
    put_index(&sheet->csv, number);
    put_index(&sheet->csv, power);
}

static void put_word(Sheet *sheet, const char *quantity, const char *word)
{
    begin_fact(sheet, quantity, NO_INDEX, NO_INDEX);
    csv_put_text(&sheet->csv, word);
    csv_put_text(&sheet->csv, NULL);
    csv_end_row(&sheet->csv);
}

static void put_value(Sheet *sheet, const char *quantity, int number, int power,
                      double complex value)
{
    begin_fact(sheet, quantity, number, power);
    csv_put_number(&sheet->csv, creal(value));
    csv_put_number(&sheet->csv, cimag(value));
    csv_end_row(&sheet->csv);
}

static void put_scalar(Sheet *sheet, const char *quantity, double value)
{
    put_value(sheet, quantity, NO_INDEX, NO_INDEX, value);
}

static void put_coefficients(Sheet *sheet, const char *quantity, int number, const Poly *p)
{
    for (int power = MAX(p->degree, 0); power >= 0; power--)
        put_value(sheet, quantity, number, power, p->degree < 0 ? 0 : p->coefficient[power]);
}

static void put_facts(Sheet *sheet)
{
    const Result *result = sheet->result;
    put_word(sheet, "status", status_name(result->status));
    put_word(sheet, "norm", norm_name(result->norm));
    put_scalar(sheet, "degree", result->degree);
    put_scalar(sheet, "roots_at_infinity", result->roots_at_infinity);
    put_scalar(sheet, "perturbation", result->perturbation);
    put_scalar(sheet, "iterations", result->iterations);
    put_scalar(sheet, "refinement_iterations", result->refinement_iterations);
    put_scalar(sheet, "seconds", result->seconds);
    if (result->degree_chosen) {
        put_scalar(sheet, "tolerance", result->tolerance);
        put_word(sheet, "degree_proven", result->degree_proven ? "true" : "false");
    }
    if (result->has_diagnostics) {
        put_scalar(sheet, "lower_bound", result->lower_bound);
        put_scalar(sheet, "condition", result->condition);
    }
    put_word(sheet, "exact", result->arithmetic == ARITHMETIC_EXACT ? "true" : "false");
    if (result->undecided) {
        put_value(sheet, "undecided", 1, NO_INDEX, result->least_degree);
        put_value(sheet, "undecided", 2, NO_INDEX, result->greatest_degree);
    }
    if (result->alternative && result->ground != GROUND_NONE) {
        put_scalar(sheet, "suggested", result->alternative->degree);
        put_word(sheet, "suggested_by", ground_name(result->ground));
    }
    put_coefficients(sheet, "gcd", NO_INDEX, result->gcd);
    for (guint k = 0; result->roots && k < result->roots->len; k++)
        put_value(sheet, "roots", k + 1, NO_INDEX, g_array_index(result->roots, double complex, k));
    for (guint k = 0; k < result->nearest->len; k++) {
        put_coefficients(sheet, "cofactors", k + 1, g_ptr_array_index(result->cofactors, k));
        put_coefficients(sheet, "nearest", k + 1, g_ptr_array_index(result->nearest, k));
        put_value(sheet, "perturbations", k + 1, NO_INDEX, result->perturbations[k]);
    }
}

void results_write_csv(GString *out, const char *name, const Result *const *results, int count)
{
    g_string_append(out, "name,method,variant,quantity,number,power,value,imaginary\n");
    for (int k = 0; k < count; k++)
        put_facts(&(Sheet){{out, ','}, name, results[k]});
}

void histories_write_csv(GString *out, const Result *const *results, int count)
{
    CsvWriter csv = {out, ','};
    g_string_append(out, "method,variant,iteration,phase,step,constraint,perturbation,seconds\n");
    for (int run = 0; run < count; run++)
        for (guint k = 0; k < history_length(results[run]); k++) {
            const Iteration *iteration = &g_array_index(results[run]->history, Iteration, k);
            csv_put_text(&csv, method_name(results[run]->method));
            csv_put_text(&csv, variant_of(results[run]));
            csv_put_integer(&csv, k);
            csv_put_text(&csv, phase_name(iteration->phase));
            csv_put_number(&csv, iteration->step);
            csv_put_number(&csv, iteration->constraint);
            csv_put_number(&csv, iteration->perturbation);
            csv_put_number(&csv, iteration->seconds);
            csv_end_row(&csv);
        }
}
