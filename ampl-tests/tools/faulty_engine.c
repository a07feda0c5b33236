/* Makes a real engine hang or crash, in the way that the variable FAULT names.
 *
 * With -DMOSEK, and linked against MOSEK's library, it stands in for that library and replaces its optimizer.
 * Otherwise it is for LD_PRELOAD, and replaces the step with which HiGHS and SCIP begin to branch, and the
 * logarithm that Clarabel calls.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int is(const char *variable, const char *value) {
  const char *given = getenv(variable);
  return given && !strcmp(given, value);
}

static void hang(void) {
  for (;;) pause();
}

static int recurse(volatile char *above) {
  volatile char frame[512] = {*above};
  return *above ? 0 : recurse(frame) + frame[1];
}

static void *write_to_nowhere(void *nowhere) {
  *(volatile int *)nowhere = 1;
  return NULL;
}

static void misbehave(void) {
  dprintf(STDOUT_FILENO, "misbehaving\n");
  /* As a destructor would that waits for the library's threads. */
  atexit(hang);
  if (is("FAULT", "segfault")) write_to_nowhere(NULL);
  if (is("FAULT", "abort")) abort();
  if (is("FAULT", "overflow")) recurse(&(volatile char){0});
  for (int k = 0; k < 4 && is("FAULT", "threads"); k++) pthread_create(&(pthread_t){0}, NULL, write_to_nowhere, NULL);
  if (is("FAULT", "heap")) {
    /* The C library notices, and aborts, while it holds the lock of its heap. */
    char *volatile block = malloc(5000), *volatile next = malloc(5000);
    free(block);
    free(block);
    free(next);
  }
  hang();
}

#ifdef MOSEK
enum { INTEGER_SOLUTION = 2, NEW_INT_MIO = 91, NO_LICENCE_FILE = 1008, USER_CALLBACK = 100007 };
typedef int Progress(void *task, void *handle, int caller, void *reals, void *integers, void *longs);
int MSK_solutiondef(void *task, int solution, int *defined);
static Progress *progress;

__attribute__((constructor)) static void load(void) {
  if (is("FAULT_AT", "load")) misbehave();
}

int MSK_checkoutlicense(void *environment, int feature) {
  if (is("FAULT_AT", "licence")) misbehave();
  return NO_LICENCE_FILE;
}

int MSK_writedata(void *task, const char *file) {
  misbehave();
  return 0;
}

int MSK_putcallbackfunc(void *task, Progress *given, void *handle) {
  progress = given;
  return 0;
}

/* As MOSEK waits in line for a licence: only the callback can end it. */
static int wait_in_line(void *task, int *termination) {
  dprintf(STDOUT_FILENO, "misbehaving\n");
  while (!progress || !progress(task, NULL, 0, NULL, NULL, NULL)) usleep(10000);
  *termination = USER_CALLBACK;
  return 0;
}

/* Announces the start, if there is one, as an incumbent. */
int MSK_optimizetrm(void *task, int *termination) {
  if (is("FAULT", "queue")) return wait_in_line(task, termination);
  int defined = 0;
  MSK_solutiondef(task, INTEGER_SOLUTION, &defined);
  if (defined) progress(task, NULL, NEW_INT_MIO, NULL, NULL, NULL);
  misbehave();
  return 0;
}
#else
/* HighsSearch::dive() */
void _ZN11HighsSearch4diveEv(void) { misbehave(); }

void SCIPbranchVar(void) { misbehave(); }

double log(double x) {
  Dl_info caller;
  if (dladdr(__builtin_return_address(0), &caller) && strstr(caller.dli_fname, "_clarabel.")) misbehave();
  return (double)logl(x);
}
#endif
