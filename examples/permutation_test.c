/* Did a treatment raise the scores? Counts how often labelling the subjects at random gives the
 * treated as high a total: ./permutation_test groups|strata|pairs scores.txt
 *
 * The labels move freely, within each stratum, or within each pair. With USE_MPI, the processes of
 * mpirun share the work. */
#include "permutation_test_input.h"

#include "pairs.h"   /* --blocks of 2 */
#include "strata.h"  /* --blocks, one for each stratum */
#include "treated.h" /* --choose as many as were treated */

#include <time.h>
#ifdef USE_MPI
#include <mpi.h>
#endif

enum { JOBS = 256, RESAMPLES_A_JOB = 1024, MASK_BYTES = 8 * TREATED_WORDS };

typedef struct shufgen_xoshiro_rng Stream;

static Study study;
static double as_high; /* the observed total, less what rounding may lose from an equal one */
static double byte_totals[MASK_BYTES][256]; /* for each byte of a mask, and each value of it */

static double treated_total(const double *scores) {
    double total = 0;
    for (int i = 0; i < TREATED; i++)
        total += scores[study.treated[i]];
    return total;
}

static void prepare(void) {
    as_high = treated_total(study.scores);
    for (int i = 0; i < SUBJECTS; i++) {
        as_high -= 1e-13 * fabs(study.scores[i]);
        for (int value = 0; value < 256; value++)
            byte_totals[i / 8][value] += value >> i % 8 & 1 ? study.scores[i] : 0;
    }
}

/* Each of these does one job. A stream of random words belongs to a job, not to a thread or a
 * process, so the count is the same however the jobs are shared out. With --share-rng, the three
 * shufflers take the same type of stream. */

static long count_in_groups(Stream rng) {
    long count = 0;
    for (int i = 0; i < RESAMPLES_A_JOB; i++) {
        uint64_t mask[TREATED_WORDS];
        treated(mask, &rng);
        double total = 0;
        for (int byte = 0; byte < MASK_BYTES; byte++)
            total += byte_totals[byte][mask[byte / 8] >> byte % 8 * 8 & 255];
        count += total >= as_high;
    }
    return count;
}

static long count_in_strata(Stream rng) {
    double scores[STRATA_N];
    memcpy(scores, study.scores, sizeof scores);
    long count = 0;
    for (int i = 0; i < RESAMPLES_A_JOB; i++) {
        strata(scores, &rng);
        count += treated_total(scores) >= as_high;
    }
    return count;
}

static long count_in_pairs(Stream rng) {
    double scores[PAIRS_N];
    for (int i = 0; i < PAIRS_N; i++)
        scores[i] = study.scores[(i % 2 ? study.controls : study.treated)[i / 2]];
    long count = 0;
    for (int i = 0; i < RESAMPLES_A_JOB; i++) {
        pairs(scores, &rng);
        double total = 0;
        for (int first = 0; first < PAIRS_N; first += 2)
            total += scores[first];
        count += total >= as_high;
    }
    return count;
}

typedef long Design(Stream rng);

static Design *design_named(const char *name) {
    return strcmp(name, "groups") == 0   ? count_in_groups
           : strcmp(name, "strata") == 0 ? count_in_strata
           : strcmp(name, "pairs") == 0  ? count_in_pairs
                                         : NULL;
}

static long count_share(Design *design, int process, int processes) {
    Stream streams[JOBS];
    treated_seed(&streams[0], 42);
    for (int job = 1; job < JOBS; job++) {
        streams[job] = streams[job - 1];
        treated_jump(&streams[job]);
    }
    long count = 0;
#pragma omp parallel for reduction(+ : count)
    for (int job = process; job < JOBS; job += processes)
        count += design(streams[job]);
    return count;
}

int main(int argc, char **argv) {
    Design *design = argc == 3 ? design_named(argv[1]) : NULL;
    if (!design) {
        fputs("usage: permutation_test groups|strata|pairs FILE\n", stderr);
        return 2;
    }
    const char *fault = read_study(&study, argv[2]);
    if (!fault && design == count_in_pairs && study.treated_count != study.control_count)
        fault = "pairs need as many controls as treated subjects";
    if (fault) {
        fprintf(stderr, "%s: %s\n", argv[2], fault);
        return 2;
    }

    int process = 0, processes = 1;
#ifdef USE_MPI
    int threading;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &threading);
    MPI_Comm_rank(MPI_COMM_WORLD, &process);
    MPI_Comm_size(MPI_COMM_WORLD, &processes);
#endif
    const clock_t start = clock();
    prepare();
    long count = count_share(design, process, processes);
    double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
#ifdef USE_MPI
    MPI_Allreduce(MPI_IN_PLACE, &count, 1, MPI_LONG, MPI_SUM, MPI_COMM_WORLD);
    MPI_Allreduce(MPI_IN_PLACE, &seconds, 1, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
#endif
    if (process == 0) {
        const int resamples = JOBS * RESAMPLES_A_JOB;
        printf("%ld of %d as high: p = %.5f\n", count, resamples,
               (double)(count + 1) / (resamples + 1));
        fprintf(stderr, "%.0f ns of CPU time a resample, in %d process%s\n",
                seconds * 1e9 / resamples, processes, processes > 1 ? "es" : "");
    }
#ifdef USE_MPI
    MPI_Finalize();
#endif
    return 0;
}
