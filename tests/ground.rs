//! Real data through the program and out again: degrees, heights, names, properties and untidy shapes.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

const TESTS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests");

struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// Whether it went well, and all that was printed. `@` stands for the tests' folder.
    fn run(&self, arguments: &str) -> (bool, String) {
        let arguments = arguments.split_whitespace().map(|word| word.replace('@', TESTS));
        let mut command = Command::new(env!("CARGO_BIN_EXE_mwt"));
        let output = command.current_dir(&self.0).args(arguments).output().unwrap();
        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(matches!(output.status.code(), Some(0 | 2)), "{said}");
        (output.status.success(), said)
    }

    fn succeed(&self, arguments: &str) -> String {
        let (is_success, said) = self.run(arguments);
        assert!(is_success, "{arguments}: {said}");
        said
    }

    fn refuse(&self, arguments: &str, cause: &str) {
        let (is_success, said) = self.run(arguments);
        assert!(!is_success && said.contains(cause), "{arguments}: {said}");
    }

    fn write(&self, name: &str, text: impl ToString) {
        fs::write(self.0.path().join(name), text.to_string()).unwrap();
    }

    fn text(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.text(name)).unwrap()
    }
}

#[test]
fn every_case_has_its_weight_keeps_its_data_and_opens_again() {
    let folder = Folder::new();
    for kind in ["ground", "untidy"] {
        let table = fs::read_to_string(format!("{TESTS}/cases/{kind}/outcomes.tsv")).unwrap();
        for line in table.lines().skip(1) {
            let [file, outcome, flags, weight, kept] = line.split('\t').collect::<Vec<_>>()[..]
            else {
                panic!("{line}")
            };
            let solve =
                format!("solve @/cases/{kind}/{file} {flags} -o r.json -o r.geojson -o r.obj");
            let (is_read, said) = folder.run(&solve);
            assert!(is_read || outcome == "either", "{file}: {said}");
            if !is_read {
                continue;
            }
            let result = folder.json("r.json");
            let ratio = result["weight"].as_f64().unwrap() / weight.parse::<f64>().unwrap();
            assert!((ratio - 1.0).abs() < 1e-10, "{file}: {ratio}");
            for (format, text) in kept.split('|').filter_map(|entry| entry.split_once(':')) {
                assert!(folder.text(&format!("r.{format}")).contains(text), "{file}: {text}");
            }
            for format in ["json", "geojson", "obj"] {
                folder
                    .succeed(&format!("solve r.{format} -o again.json -o again.{format}.{format}"));
                assert_eq!(
                    folder.json("again.json")["weight"],
                    result["weight"],
                    "{file} as {format}"
                );
                let again = folder.text(&format!("again.{format}.{format}"));
                assert_eq!(again, folder.text(&format!("r.{format}")), "{file} as {format}");
            }
        }
    }
}

#[test]
fn outputs_have_the_own_coordinates_to_the_bit_and_name_the_map() {
    let folder = Folder::new();
    let points =
        json!([[179.1 + 1e-13, -16.0 / 0.9], [-179.0 - 1.0 / 3.0, -17.0], [-180.0, -15.1]]);
    folder.write("in.json", &points);
    let said = folder.succeed("solve in.json --coordinates lonlat -o r.json -o r.geojson -o r.svg");
    assert!(said.contains("map          equirectangular, true at 16.44° S"), "{said}");
    let [result, geo] = ["r.json", "r.geojson"].map(|name| folder.json(name));
    assert_eq!([&result["points"], &geo["features"][0]["geometry"]["coordinates"]], [&points; 2]);
    assert_eq!(
        (&result["map"], &geo["map"]["projection"]),
        (&geo["map"], &json!("equirectangular"))
    );
    assert!(folder.text("r.svg").contains("true at 16.44° S"));
}

#[test]
fn what_cannot_be_degrees_is_not_taken_for_them() {
    let folder = Folder::new();
    folder.refuse("solve @/cases/ground/survey.csv --coordinates lonlat", "is no longitude");
    folder.write("in.csv", "lon,lat\n0,0\n400,0\n0,300\n");
    let said = folder.succeed("solve in.csv");
    assert!(said.contains("weight       1200.0") && said.contains("in a plane"), "{said}");
}

#[test]
fn cells_keep_their_kind_and_names_stay_text() {
    let folder = Folder::new();
    let rows = "x,y,z,name,zip,flow\n0,0,1.5,<b>&\\input{a}%,007,2.50\n4,0,,B,12,\n0,3,-2,,13,7\n";
    folder.write("in.csv", rows);
    folder.succeed("solve in.csv -o r.geojson -o r.obj -o r.svg -o r.tex");
    let features = &folder.json("r.geojson")["features"];
    assert_eq!(
        features[0]["properties"],
        json!({"name": "<b>&\\input{a}%", "zip": "007", "flow": 2.5})
    );
    assert_eq!(features[1]["geometry"], json!({"type": "Point", "coordinates": [4.0, 0.0]}));
    assert!(folder.text("r.obj").contains("v 0.0 0.0 1.5\nv 4.0 0.0 0\nv 0.0 3.0 -2.0\n"));
    assert!(folder.text("r.svg").contains(">&lt;b&gt;&amp;\\input{a}%</text>"));
    assert!(folder.text("r.tex").contains(r"{$<$b$>$\&\textbackslash{}input\{a\}\%}"));
}

#[test]
fn crossing_lines_are_counted_and_keep_their_ids() {
    let folder = Folder::new();
    let line = |id: u32, ends: [[f64; 2]; 2]| {
        let geometry = json!({"type": "LineString", "coordinates": ends});
        json!({"type": "Feature", "id": id, "properties": {"road": id}, "geometry": geometry})
    };
    let upright = |id, x| line(id, [[x, 49.0], [x, 52.0]]);
    let features = [line(1, [[0.0, 50.0], [4.0, 50.0]]), upright(2, 1.0), upright(3, 2.0)];
    folder.write("in.geojson", json!({"type": "FeatureCollection", "features": features}));
    let said = folder.succeed("solve in.geojson -o r.geojson");
    assert!(
        said.contains("2 crossings of sides became new corners, the first at (1, 50)."),
        "{said}"
    );
    let output = folder.json("r.geojson");
    let road = output["features"].as_array().unwrap().iter().find(|it| it["id"] == 1).unwrap();
    assert_eq!(road["properties"], json!({"road": 1}));
    assert_eq!(road["geometry"]["coordinates"][1], json!([[1.0, 50.0], [2.0, 50.0]]));
}

#[test]
fn rings_with_no_area_open_again() {
    let folder = Folder::new();
    let [dot, dash] = ["1 1, 1 1, 1 1, 1 1", "2 0.5, 1 0.5, 2 0.5, 2 0.5"];
    folder.write("in.wkt", format!("MULTIPOLYGON (((0 0, 8 0, 0 6, 0 0)), (({dot})), (({dash})))"));
    folder.succeed("solve in.wkt -o r.json -o r.geojson -o r.obj");
    for format in ["json", "geojson", "obj"] {
        folder.succeed(&format!("solve r.{format} -o again.json"));
        assert_eq!(folder.json("again.json"), folder.json("r.json"), "{format}");
    }
}

#[test]
fn a_poly_file_may_have_crossing_segments() {
    let folder = Folder::new();
    let vertices = "4 2 0 0\n1 0 0\n2 8 6\n3 8 0\n4 0 6\n";
    folder.write("tie.poly", format!("{vertices}4 0\n1 1 2\n2 2 3\n3 3 4\n4 4 1\n0\n"));
    assert!(folder.succeed("solve tie.poly").contains("weight       32.0"));
}

#[test]
fn a_certificate_knows_its_map() {
    let folder = Folder::new();
    for file in ["wells.csv", "lake.geojson", "date-line.csv"] {
        folder.succeed(&format!("solve @/cases/ground/{file} --certificate p.json"));
        let verify = format!("verify p.json --points @/cases/ground/{file}");
        assert!(folder.succeed(&verify).contains("map          equirectangular"));
        folder.refuse(&format!("{verify} --coordinates plane"), "these lie in the plane");
    }
    let verify = "verify p.json --points @/cases/ground/wells.csv";
    folder.refuse(verify, "it is about other points");
    folder.succeed("solve @/cases/ground/wells.csv --coordinates plane --certificate p.json");
    folder.refuse(verify, "--coordinates plane");
    folder.succeed(&format!("{verify} --coordinates plane"));
}

#[test]
fn a_stored_certificate_of_version_3_holds() {
    let certificate = fs::read(format!("{TESTS}/fixtures/certificate-v3.json")).unwrap();
    let mut kite = [[179.0, 70.0], [180.0, 69.5], [-179.0, 70.0], [180.0, 70.5]];
    let verified = mwt::verify_for(&certificate, &kite).unwrap();
    assert_eq!(
        (verified.map.unwrap().true_latitude, (verified.weight / 1e3).round()),
        (70.0, 347.0)
    );

    let mut options = mwt::Options::default();
    options.coordinates = mwt::Coordinates::Lonlat;
    let fresh = mwt::certify(&kite, &mwt::solve(&kite, &options).unwrap(), |_| true).unwrap();
    assert_eq!(mwt::verify_for(fresh, &kite).unwrap().weight, verified.weight);
    kite[0][0] = 178.0;
    assert!(mwt::verify_for(&certificate, &kite).is_err());
}
