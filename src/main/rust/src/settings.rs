//! Clarabel's settings, changed by name.

use clarabel::solver::traits::Settings;
use clarabel::solver::DefaultSettings;
use serde_json::{Number, Value};

/// Clarabel's defaults, with a finite time limit, since JSON has no infinity.
pub fn defaults() -> DefaultSettings<f64> {
    DefaultSettings {
        time_limit: f64::MAX,
        verbose: false,
        ..DefaultSettings::default()
    }
}

/// Whether there is a setting of that name.
pub fn exists(name: &str) -> bool {
    serde_json::to_value(defaults()).is_ok_and(|fields| fields.get(name).is_some())
}

/// The settings with one of them changed, or the reason why that cannot be done.
pub fn with(
    settings: &DefaultSettings<f64>,
    name: &str,
    text: &str,
) -> Result<DefaultSettings<f64>, String> {
    let mut fields = serde_json::to_value(settings).map_err(|e| e.to_string())?;
    let field = fields.get_mut(name).ok_or("it has no such setting")?;
    *field = parse_like(field, text)?;
    let changed: DefaultSettings<f64> =
        serde_json::from_value(fields).map_err(|e| e.to_string())?;
    changed.validate().map_err(|e| e.to_string())?;
    Ok(changed)
}

/// The text as a value of the same type as the present one.
fn parse_like(present: &Value, text: &str) -> Result<Value, &'static str> {
    match present {
        Value::Bool(_) => match text.to_ascii_lowercase().as_str() {
            "true" | "1" => Ok(Value::Bool(true)),
            "false" | "0" => Ok(Value::Bool(false)),
            _ => Err("the value must be true or false"),
        },
        Value::Number(number) if number.is_f64() => text
            .parse::<f64>()
            .ok()
            .filter(|value| *value >= 0.0)
            .and_then(|value| Number::from_f64(value.min(f64::MAX)))
            .map(Value::Number)
            .ok_or("the value must be a number, 0 or more"),
        Value::Number(_) => text
            .parse::<u32>()
            .map(Value::from)
            .map_err(|_| "the value must be a whole number, 0 or more"),
        _ => Ok(Value::from(text)),
    }
}
