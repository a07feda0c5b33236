//! A C interface to Clarabel, which `mosekj.engine.clarabel.ClarabelApi` binds.
//!
//! Clarabel minimizes x'Px/2 + q'x subject to Ax + s = b, with s in a product of cones. A function
//! that can fail returns a negative number and leaves the reason with its job. No panic leaves
//! this library.

// Clarabel spells a field that we read with a Greek letter.
#![allow(mixed_script_confusables)]

mod settings;

use clarabel::algebra::CscMatrix;
use clarabel::io::ConfigurablePrintTarget;
use clarabel::solver::{
    DefaultInfo, DefaultSettings, DefaultSolver, IPSolver, SolverStatus, SupportedConeT,
};
use std::ffi::{c_char, CStr, CString};
use std::io::{self, Write};
use std::panic::{self, AssertUnwindSafe};
use std::slice;

/// Takes a piece of the log, as UTF-8 bytes.
type Printer = extern "C" fn(bytes: *const u8, length: i32);

/// Is told the error of each iterate, and returns nonzero to end the solve there.
type Watcher = extern "C" fn(iteration: i32, error: f64) -> i32;

/// The settings of one solve, and the reason for its last failure.
pub struct Job {
    settings: DefaultSettings<f64>,
    failure: CString,
}

impl Job {
    /// Runs the work, and turns its error or its panic into -1.
    fn guard(&mut self, work: impl FnOnce(&mut Job) -> Result<i32, String>) -> i32 {
        let reason = match panic::catch_unwind(AssertUnwindSafe(|| work(self))) {
            Ok(Ok(code)) => return code,
            Ok(Err(reason)) => reason,
            Err(payload) => match payload.downcast::<String>() {
                Ok(text) => *text,
                Err(other) => other.downcast_ref::<&str>().unwrap_or(&"panic").to_string(),
            },
        };
        self.failure = CString::new(reason).unwrap_or_default();
        -1
    }
}

struct Log(Option<Printer>);

impl Write for Log {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if let Some(print) = self.0 {
            print(bytes.as_ptr(), bytes.len() as i32);
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Clarabel's version, which Cargo.toml pins.
#[no_mangle]
pub extern "C" fn mosekj_clarabel_version() -> *const c_char {
    concat!("0.11.1", "\0").as_ptr().cast()
}

/// A job with Clarabel's default settings, or null.
#[no_mangle]
pub extern "C" fn mosekj_clarabel_new() -> Option<Box<Job>> {
    panic::catch_unwind(|| {
        // The default hook would print to the user's terminal.
        panic::set_hook(Box::new(|_| {}));
        Box::new(Job {
            settings: settings::defaults(),
            failure: CString::default(),
        })
    })
    .ok()
}

/// Ends a job.
#[no_mangle]
pub extern "C" fn mosekj_clarabel_free(_job: Option<Box<Job>>) {}

/// Why the last call failed; valid until the next call.
#[no_mangle]
pub extern "C" fn mosekj_clarabel_failure(job: &Job) -> *const c_char {
    job.failure.as_ptr()
}

/// 1 if Clarabel has a setting of that name, else 0.
///
/// # Safety
/// `name` is a C string.
#[no_mangle]
pub unsafe extern "C" fn mosekj_clarabel_has_setting(name: *const c_char) -> i32 {
    let found = panic::catch_unwind(|| settings::exists(&CStr::from_ptr(name).to_string_lossy()));
    found.unwrap_or(false).into()
}

/// Changes one setting.
///
/// # Safety
/// `name` and `value` are C strings.
#[no_mangle]
pub unsafe extern "C" fn mosekj_clarabel_set(
    job: &mut Job,
    name: *const c_char,
    value: *const c_char,
) -> i32 {
    job.guard(|job| {
        let name = CStr::from_ptr(name).to_string_lossy();
        let value = CStr::from_ptr(value).to_string_lossy();
        job.settings = settings::with(&job.settings, &name, &value)?;
        Ok(0)
    })
}

/// Solves, and returns the status as `status_code` numbers it.
///
/// P (its upper triangle) and A come as triplets, in which repeated entries add up. `summary`
/// receives the number of iterations, the last iterate's error, and the τ by which x, z and s must
/// be divided to give that iterate; τ is 1 unless they are a certificate.
///
/// # Safety
/// `q` and `x` hold `columns` values; `b`, `z` and `s` hold `rows`; `summary` holds three; every
/// other array holds as many as the count before it says.
#[no_mangle]
pub unsafe extern "C" fn mosekj_clarabel_solve(
    job: &mut Job,
    columns: i32,
    rows: i32,
    q: *const f64,
    b: *const f64,
    p_count: i32,
    p_row: *const i32,
    p_column: *const i32,
    p_value: *const f64,
    a_count: i32,
    a_row: *const i32,
    a_column: *const i32,
    a_value: *const f64,
    cone_count: i32,
    cone_kind: *const i32,
    cone_size: *const i32,
    cone_exponent: *const f64,
    printer: Option<Printer>,
    watcher: Watcher,
    x: *mut f64,
    z: *mut f64,
    s: *mut f64,
    summary: *mut f64,
) -> i32 {
    job.guard(|job| {
        let p = matrix(
            (columns, columns),
            view(p_row, p_count),
            view(p_column, p_count),
            view(p_value, p_count),
        );
        let a = matrix(
            (rows, columns),
            view(a_row, a_count),
            view(a_column, a_count),
            view(a_value, a_count),
        );
        let cones = cones(
            view(cone_kind, cone_count),
            view(cone_size, cone_count),
            view(cone_exponent, cone_count),
        )?;
        let settings = job.settings.clone();
        let mut solver =
            DefaultSolver::new(&p, view(q, columns), &a, view(b, rows), &cones, settings)
                .map_err(|e| e.to_string())?;
        drop((p, a));
        solver.print_to_stream(Box::new(io::LineWriter::new(Log(printer))));
        solver.set_termination_callback(move |info: &DefaultInfo<f64>| {
            watcher(info.iterations as i32, error(info)) != 0
        });
        solver.solve();
        deliver(&solver.solution.x, x);
        deliver(&solver.solution.z, z);
        deliver(&solver.solution.s, s);
        let iterations = f64::from(solver.info.iterations);
        deliver(
            &[iterations, error(&solver.info), solver.variables.τ],
            summary,
        );
        Ok(status_code(solver.solution.status))
    })
}

/// The least tolerance at which Clarabel would call the iterate solved.
fn error(info: &DefaultInfo<f64>) -> f64 {
    let measures = [info.res_primal, info.res_dual, info.gap_rel];
    if info.ktratio <= 1.0 && measures.iter().all(|measure| measure.is_finite()) {
        measures.into_iter().fold(0.0, f64::max)
    } else {
        f64::INFINITY
    }
}

/// The positions in `ClarabelRun.Ending`. An "almost" status counts as the full one, since the
/// caller tests every point and certificate itself.
fn status_code(status: SolverStatus) -> i32 {
    match status {
        SolverStatus::Solved => 0,
        SolverStatus::PrimalInfeasible | SolverStatus::AlmostPrimalInfeasible => 1,
        SolverStatus::DualInfeasible | SolverStatus::AlmostDualInfeasible => 2,
        SolverStatus::MaxIterations => 3,
        SolverStatus::MaxTime => 4,
        SolverStatus::AlmostSolved
        | SolverStatus::InsufficientProgress
        | SolverStatus::CallbackTerminated => 5,
        SolverStatus::NumericalError | SolverStatus::Unsolved => 6,
    }
}

fn cones(
    kinds: &[i32],
    sizes: &[i32],
    exponents: &[f64],
) -> Result<Vec<SupportedConeT<f64>>, String> {
    (0..kinds.len())
        .map(|k| match kinds[k] {
            0 => Ok(SupportedConeT::ZeroConeT(sizes[k] as usize)),
            1 => Ok(SupportedConeT::NonnegativeConeT(sizes[k] as usize)),
            2 => Ok(SupportedConeT::SecondOrderConeT(sizes[k] as usize)),
            3 => Ok(SupportedConeT::ExponentialConeT()),
            4 => Ok(SupportedConeT::PowerConeT(exponents[k])),
            other => Err(format!("there is no cone of kind {other}")),
        })
        .collect()
}

fn matrix(shape: (i32, i32), rows: &[i32], columns: &[i32], values: &[f64]) -> CscMatrix<f64> {
    let widen = |indices: &[i32]| indices.iter().map(|&i| i as usize).collect();
    CscMatrix::new_from_triplets(
        shape.0 as usize,
        shape.1 as usize,
        widen(rows),
        widen(columns),
        values.to_vec(),
    )
}

/// The pointer of an empty array may be null, which a slice's may not.
unsafe fn view<'a, T>(first: *const T, count: i32) -> &'a [T] {
    if count > 0 {
        slice::from_raw_parts(first, count as usize)
    } else {
        &[]
    }
}

unsafe fn deliver(values: &[f64], target: *mut f64) {
    if !values.is_empty() {
        slice::from_raw_parts_mut(target, values.len()).copy_from_slice(values);
    }
}
