/* A stack of memory in chunks. */
#include "linalg/workspace.h"

#include <gsl/gsl_rng.h>
#include <stdalign.h>

/* Under AddressSanitizer, what is not taken is poisoned. gcc and clang announce it differently. */
#if defined(__SANITIZE_ADDRESS__) || g_macro__has_feature(address_sanitizer)
#define POISONED
#include <sanitizer/asan_interface.h>
enum {
    GUARD = 16
};
#else
#define ASAN_POISON_MEMORY_REGION(start, size) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(start, size) ((void)0)
enum {
    GUARD = 0
};
#endif

enum {
    ALIGNMENT = 16,
    FIRST_BYTES = 96 << 10,
    LARGEST_USUAL_BYTES = 24 << 20,
    SEED = 20220506
};

typedef struct Chunk {
    struct Chunk *next;
    size_t size;
    alignas(ALIGNMENT) char memory[];
} Chunk;

struct Workspace {
    Field field;
    Chunk *first;
    Chunk *current;
    size_t used;
    gsl_rng *random;
    PollFunc poll;
    gpointer poll_data;
    gboolean interrupted;
};

static Chunk *chunk_new(size_t size, Chunk *next)
{
    Chunk *chunk = g_malloc(sizeof(Chunk) + size);
    chunk->next = next;
    chunk->size = size;
    ASAN_POISON_MEMORY_REGION(chunk->memory, size);
    return chunk;
}

static void free_chunks(Chunk *chunk)
{
    while (chunk) {
        Chunk *next = chunk->next;
        g_free(chunk);
        chunk = next;
    }
}

Workspace *workspace_new(Field field)
{
    Workspace *workspace = g_new0(Workspace, 1);
    workspace->field = field;
    workspace->first = workspace->current = chunk_new(FIRST_BYTES, NULL);
    workspace->random = gsl_rng_alloc(gsl_rng_taus2);
    workspace_reseed(workspace);
    return workspace;
}

void workspace_free(Workspace *workspace)
{
    free_chunks(workspace->first);
    gsl_rng_free(workspace->random);
    g_free(workspace);
}

Field workspace_field(const Workspace *workspace)
{
    return workspace->field;
}

/* A spare chunk that is too small is replaced, so the spare ones never pile up. Chunks grow fast:
 * glibc keeps twice the largest freed block for the next solve, and returns the rest to the system,
 * which must then map every page again. */
static void advance(Workspace *workspace, size_t bytes)
{
    Chunk *spare = workspace->current->next;
    if (!spare || spare->size < bytes) {
        Chunk *rest = spare ? spare->next : NULL;
        size_t usual = MIN(4 * workspace->current->size, (size_t)LARGEST_USUAL_BYTES);
        g_free(spare);
        workspace->current->next = chunk_new(MAX(bytes, usual), rest);
    }
    workspace->current = workspace->current->next;
    workspace->used = 0;
}

void *workspace_take(Workspace *workspace, size_t bytes)
{
    size_t padded = (bytes + GUARD + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
    if (workspace->used + padded > workspace->current->size)
        advance(workspace, padded);
    void *memory = workspace->current->memory + workspace->used;
    workspace->used += padded;
    ASAN_UNPOISON_MEMORY_REGION(memory, bytes);
    return memory;
}

double workspace_random(Workspace *workspace)
{
    return gsl_rng_uniform(workspace->random);
}

void workspace_reseed(Workspace *workspace)
{
    gsl_rng_set(workspace->random, SEED);
}

void workspace_set_poll(Workspace *workspace, PollFunc poll, gpointer data)
{
    workspace->poll = poll;
    workspace->poll_data = data;
    workspace->interrupted = FALSE;
}

gboolean workspace_poll(Workspace *workspace)
{
    if (workspace->poll && !workspace->interrupted)
        workspace->interrupted = workspace->poll(workspace->poll_data);
    return workspace->interrupted;
}

gboolean workspace_interrupted(const Workspace *workspace)
{
    return workspace->interrupted;
}

Scope scope_open(Workspace *workspace)
{
    return (Scope){workspace, workspace->current, workspace->used};
}

void scope_close(Scope *scope)
{
    Workspace *workspace = scope->workspace;
#ifdef POISONED
    size_t from = scope->used;
    for (Chunk *chunk = scope->chunk; chunk != workspace->current; chunk = chunk->next, from = 0)
        ASAN_POISON_MEMORY_REGION(chunk->memory + from, chunk->size - from);
    ASAN_POISON_MEMORY_REGION(workspace->current->memory + from, workspace->used - from);
#endif
    workspace->current = scope->chunk;
    workspace->used = scope->used;
}
