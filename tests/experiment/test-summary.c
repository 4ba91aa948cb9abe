/* The summary counts and averages as the paper does. */
#include "sample.h"

static void test_counts(void)
{
    g_autoptr(ExperimentSummary) summary = sample_summary();
    g_assert_cmpuint(summary->groups->len, ==, 2);
    const SummaryGroup *group = &g_array_index(summary->groups, SummaryGroup, 0);
    g_assert_cmpint(group->degree, ==, 3);
    g_assert_cmpint(group->cases, ==, 4);

    const SummaryVariant *sums = &group->variants[EXPERIMENT_PUBLISHED];
    g_assert_cmpmem(&sums->close, sizeof sums->close, (&(SummaryTally){3, {0, 1, 1}, 1}),
                    sizeof(SummaryTally));
    g_assert_cmpmem(&sums->not_close, sizeof sums->not_close, (&(SummaryTally){1, {0, 1, 0}, 0}),
                    sizeof(SummaryTally));
    g_assert_cmpint(sums->reached_best[METHOD_BEZOUT], ==, 3);
    g_assert_cmpint(sums->reached_best[METHOD_SYLVESTER], ==, 2);
    g_assert_cmpint(summary->total.variants[EXPERIMENT_STABILISED].close.equal, ==, 5);
    g_assert_cmpint(summary->total.automatic_reached_best, ==, 5);
}

static void test_means(void)
{
    g_autoptr(ExperimentSummary) summary = sample_summary();
    const SummaryMeans *means = &summary->total.variants[EXPERIMENT_PUBLISHED].means[METHOD_BEZOUT];
    g_assert_cmpfloat_with_epsilon(means->iterations, 5, 1e-14);
    g_assert_cmpfloat_with_epsilon(means->seconds, 0.01, 1e-16);
    g_assert_cmpfloat_with_epsilon(means->remainder, 5e-9, 1e-22);
    g_assert_cmpfloat_with_epsilon(summary_seconds_per_iteration(means), 0.002, 1e-16);
}

static void test_refused(void)
{
    g_autoptr(ExperimentSummary) summary = experiment_summary_new(SUMMARY_CLOSE);
    ExperimentCase record = sample_case(3, 1, 1, 1);
    record.trials[EXPERIMENT_PUBLISHED][METHOD_SYLVESTER] = (Trial){0};
    record.refusal = "too large";
    experiment_summary_add(summary, &record);
    experiment_summary_add(summary, &(ExperimentCase){.name = "bad", .refusal = "no degree"});

    g_assert_cmpint(summary->refused, ==, 2);
    g_assert_cmpstr(summary->refusal, ==, "=1+1: too large");
    g_assert_cmpint(summary->total.cases, ==, 1);
    g_assert_cmpint(summary->total.variants[EXPERIMENT_PUBLISHED].cases, ==, 0);
    g_assert_cmpint(summary->total.variants[EXPERIMENT_STABILISED].cases, ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/summary/counts", test_counts);
    g_test_add_func("/summary/means-of-close-cases", test_means);
    g_test_add_func("/summary/refused", test_refused);
    return g_test_run();
}
