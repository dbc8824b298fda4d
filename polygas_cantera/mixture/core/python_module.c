/* The core as a Python extension. mixture/compiled.py is its only caller.
 * It keeps to the limited API of Python 3.11, so that one wheel serves every later Python. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <stddef.h>
#include <string.h>

#include "polygas_model.h"

#define MOST_BUFFERS 24

/* The buffers that one call has borrowed. After a failure, `failed` is set with an exception. */
typedef struct {
    Py_buffer views[MOST_BUFFERS];
    double scalars[MOST_BUFFERS];
    int count, scalar_count, failed;
} borrowed;

/* Contiguous doubles, exactly `*size` of them; if that is negative, their number is returned. */
static double *doubles(borrowed *held, PyObject *object, Py_ssize_t *size, int flags)
{
    if (held->failed)
        return NULL;
    Py_buffer *view = &held->views[held->count];
    double *values = &held->scalars[held->scalar_count];
    Py_ssize_t found = 1;
    if (PyFloat_Check(object) && flags != PyBUF_WRITABLE) {
        held->scalars[held->scalar_count++] = PyFloat_AsDouble(object);
    } else if (PyObject_GetBuffer(object, view, flags) == 0) {
        held->count++;
        values = view->buf;
        found = view->itemsize == sizeof(double) ? view->len / view->itemsize : -1;
    } else {
        held->failed = 1;
        return NULL;
    }
    if (found < 0 || (*size >= 0 && found != *size)) {
        PyErr_SetString(PyExc_ValueError, "an array has the wrong type or size for the core");
        held->failed = 1;
    }
    *size = found;
    return values;
}

static double *sized(borrowed *held, PyObject *object, Py_ssize_t size, int flags)
{
    return doubles(held, object, &size, flags);
}

static void release(borrowed *held)
{
    while (held->count)
        PyBuffer_Release(&held->views[--held->count]);
}

static void free_capsule(PyObject *capsule)
{
    polygas_free(PyCapsule_GetPointer(capsule, "polygas_model"));
}

static PyObject *load(PyObject *module, PyObject *bytes)
{
    char error[200], *contents;
    Py_ssize_t size;
    (void)module;
    if (PyBytes_AsStringAndSize(bytes, &contents, &size))
        return NULL;
    polygas_model *model = polygas_load_bytes(contents, (size_t)size, error, sizeof error);
    if (!model)
        return PyErr_Format(PyExc_ValueError, "%s", error);
    return PyCapsule_New(model, "polygas_model", free_capsule);
}

static PyObject *instructions(PyObject *module, PyObject *unused)
{
    (void)module;
    (void)unused;
    return PyUnicode_FromString(polygas_choose_kernels()->name);
}

#define FIELD(name, rank)                                                                          \
    {                                                                                              \
#name, offsetof(polygas_arrays, name), rank                                                \
    }
static const struct {
    const char *name;
    size_t offset;
    int rank; /* a state has K^rank values */
} FIELDS[] = {FIELD(viscosity, 0),        FIELD(conductivity, 0),
              FIELD(mix_diff, 1),         FIELD(conductivity_rigid_rotor, 0),
              FIELD(conductivity_vib, 0), FIELD(bulk_viscosity, 0),
              FIELD(prandtl, 0),          FIELD(mix_diff_mass, 1),
              FIELD(mix_diff_mole, 1),    FIELD(intradiffusion, 1),
              FIELD(thermal_diff, 1),     FIELD(lewis, 1),
              FIELD(fluxes, 1),           FIELD(multi_diff, 2),
              FIELD(grad_X, 1),           FIELD(grad_T, 0)};

static void set_field(borrowed *held, polygas_arrays *arrays, PyObject *key, PyObject *array,
                      Py_ssize_t n, Py_ssize_t species)
{
    const char *name = PyUnicode_AsUTF8AndSize(key, NULL);
    for (size_t i = 0; name && i < sizeof FIELDS / sizeof *FIELDS; i++)
        if (!strcmp(name, FIELDS[i].name)) {
            int rank = FIELDS[i].rank, flags = strncmp(name, "grad", 4) ? PyBUF_WRITABLE : 0;
            Py_ssize_t size = n * (rank > 0 ? species : 1) * (rank > 1 ? species : 1);
            double *values = sized(held, array, size, flags);
            memcpy((char *)arrays + FIELDS[i].offset, &values, sizeof values);
            return;
        }
    PyErr_SetObject(PyExc_KeyError, key);
    held->failed = 1;
}

static const polygas_model *model_of(PyObject *const *args, Py_ssize_t count, Py_ssize_t wanted)
{
    if (count == wanted)
        return PyCapsule_GetPointer(args[0], "polygas_model");
    PyErr_Format(PyExc_TypeError, "expected %zd arguments", wanted);
    return NULL;
}

/* evaluate(model, T, P, x, arrays by name) -> status */
static PyObject *evaluate(PyObject *module, PyObject *const *args, Py_ssize_t count)
{
    const polygas_model *model = model_of(args, count, 5);
    (void)module;
    if (!model)
        return NULL;
    borrowed held;
    held.count = held.scalar_count = held.failed = 0;
    polygas_arrays arrays = {0};
    Py_ssize_t n = -1, species = (Py_ssize_t)model->species, position = 0;
    const double *T = doubles(&held, args[1], &n, 0), *P = sized(&held, args[2], n, 0);
    const double *x = sized(&held, args[3], n * species, 0);
    PyObject *key, *array;
    while (!held.failed && PyDict_Next(args[4], &position, &key, &array))
        set_field(&held, &arrays, key, array, n, species);
    int status = 0;
    if (!held.failed) {
        PyThreadState *thread = PyEval_SaveThread();
        status = polygas_evaluate_all(model, (size_t)n, T, P, x, POLYGAS_MOLE_FRACTIONS, &arrays);
        PyEval_RestoreThread(thread);
    }
    release(&held);
    return held.failed ? NULL : PyLong_FromLong(status);
}

/* The rows of mixture.screen.Screen, each with a value for every species. */
enum { LOWEST, HIGHEST, MAJOR, FIRST_WEIGHT, WEIGHTS = 3 };

static void summarise(size_t K, const double *rows, double T, const double *x, double *sums,
                      char *outside)
{
    double totals[WEIGHTS] = {0};
    for (size_t k = 0; k < K; k++) {
        for (size_t w = 0; w < WEIGHTS; w++)
            totals[w] += x[k] * rows[(FIRST_WEIGHT + w) * K + k];
        outside[k] |= (char)((x[k] > rows[MAJOR * K + k]) &
                             ((T < rows[LOWEST * K + k]) | (T > rows[HIGHEST * K + k])));
    }
    memcpy(sums, totals, sizeof totals);
}

/* screen(model, rows, T, fractions, by_mass, x, sums) -> a flag for each species, or None if a
 * state is refused. It fills x and sums. */
static PyObject *screen(PyObject *module, PyObject *const *args, Py_ssize_t count)
{
    const polygas_model *model = model_of(args, count, 7);
    (void)module;
    if (!model)
        return NULL;
    borrowed held;
    held.count = held.scalar_count = held.failed = 0;
    Py_ssize_t n = -1, K = (Py_ssize_t)model->species, done = 0;
    polygas_basis basis = args[4] == Py_True ? POLYGAS_MASS_FRACTIONS : POLYGAS_MOLE_FRACTIONS;
    const double *rows = sized(&held, args[1], (FIRST_WEIGHT + WEIGHTS) * K, 0);
    const double *T = doubles(&held, args[2], &n, 0), *fractions = sized(&held, args[3], n * K, 0);
    double *x = sized(&held, args[5], n * K, PyBUF_WRITABLE);
    double *sums = sized(&held, args[6], n * WEIGHTS, PyBUF_WRITABLE);
    PyObject *flags = held.failed ? NULL : PyBytes_FromStringAndSize(NULL, K);
    if (flags) {
        char *outside = memset(PyBytes_AsString(flags), 0, (size_t)K);
        PyThreadState *thread = n > 1 ? PyEval_SaveThread() : NULL;
        for (; done < n &&
               !model->kernels->normalise(model, fractions + done * K, basis, x + done * K);
             done++)
            summarise((size_t)K, rows, T[done], x + done * K, sums + done * WEIGHTS, outside);
        if (thread)
            PyEval_RestoreThread(thread);
    }
    release(&held);
    if (!flags || done == n)
        return flags;
    Py_DECREF(flags);
    Py_RETURN_NONE;
}

/* usual(model, rows, T, P, fractions, by_mass, x, outputs) -> the flags and the last two sums of
 * `screen`, or None if the state is refused. Screening and evaluating at once spares a loop in
 * Python much of its cost. `outputs` receives viscosity, conductivity and mix_diff. */
static PyObject *usual(PyObject *module, PyObject *const *args, Py_ssize_t count)
{
    const polygas_model *model = model_of(args, count, 8);
    (void)module;
    if (!model)
        return NULL;
    borrowed held;
    held.count = held.scalar_count = held.failed = 0;
    size_t K = model->species;
    polygas_basis basis = args[5] == Py_True ? POLYGAS_MASS_FRACTIONS : POLYGAS_MOLE_FRACTIONS;
    const double *rows = sized(&held, args[1], (FIRST_WEIGHT + WEIGHTS) * (Py_ssize_t)K, 0);
    const double *T = sized(&held, args[2], 1, 0), *P = sized(&held, args[3], 1, 0);
    const double *fractions = sized(&held, args[4], (Py_ssize_t)K, 0);
    double *x = sized(&held, args[6], (Py_ssize_t)K, PyBUF_WRITABLE), sums[WEIGHTS] = {0};
    double *outputs = sized(&held, args[7], (Py_ssize_t)K + 2, PyBUF_WRITABLE);
    PyObject *flags = held.failed ? NULL : PyBytes_FromStringAndSize(NULL, (Py_ssize_t)K);
    int good = flags && !model->kernels->normalise(model, fractions, basis, x);
    if (good) {
        summarise(K, rows, *T, x, sums, memset(PyBytes_AsString(flags), 0, K));
        polygas_arrays arrays = {.viscosity = outputs, .conductivity = outputs + 1};
        arrays.mix_diff = outputs + 2;
        PyThreadState *thread = PyEval_SaveThread();
        good = !polygas_evaluate_all(model, 1, T, P, x, POLYGAS_MOLE_FRACTIONS, &arrays);
        PyEval_RestoreThread(thread);
    }
    release(&held);
    if (!flags || good)
        return flags ? Py_BuildValue("Ndd", flags, sums[1], sums[2]) : NULL;
    Py_DECREF(flags);
    Py_RETURN_NONE;
}

static PyMethodDef METHODS[] = {
    {"load", load, METH_O, NULL},
    {"instructions", instructions, METH_NOARGS, NULL},
    {"evaluate", (PyCFunction)(void (*)(void))evaluate, METH_FASTCALL, NULL},
    {"screen", (PyCFunction)(void (*)(void))screen, METH_FASTCALL, NULL},
    {"usual", (PyCFunction)(void (*)(void))usual, METH_FASTCALL, NULL},
    {NULL, NULL, 0, NULL}};

static struct PyModuleDef MODULE = {
    PyModuleDef_HEAD_INIT, "_core", NULL, 0, METHODS, NULL, NULL, NULL, NULL};

PyMODINIT_FUNC PyInit__core(void)
{
    return PyModule_Create(&MODULE);
}
