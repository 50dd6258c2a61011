package org.evobeat.core.csv;

import java.util.List;

/** Made-up files in the layouts that devices and programs write. Each holds the same four samples. */
final class Exports {
    static final double[] MILLIVOLTS = {0.125, -0.25, 0.05, 1.5};

    /** A file, and what must be found in it with no option given. */
    record Export(String origin, String lead, double rate, String text) {
        @Override
        public String toString() {
            return origin;
        }
    }

    static final List<Export> ALL = List.of(
            new Export("Apple Watch", "Lead I", 512, """
                    Name,Jo Example
                    Date of Birth,"Feb 5, 1952"
                    Recorded Date,2020-02-05 09:14:40 -0400
                    Classification,Sinus Rhythm
                    Symptoms,
                    Software Version,1.51
                    Device,"Watch5,4"
                    Sample Rate,512 hertz


                    Lead,Lead I
                    Unit,\u00b5V

                    125.000
                    -250
                    50.0
                    1500
                    """),
            new Export("Apple Watch in German", "Ableitung I", 511.562, """
                    Name
                    Geburtstag,"27.03.1987"
                    Softwareversion,2
                    Ger\u00e4t,"Watch4,2"
                    Messrate,511,562\u00a0Hertz


                    Ableitung,Ableitung I
                    Einheit,\u00b5V

                    125,0
                    -250,0
                    50,0
                    1500,0
                    """),
            new Export("Apple Watch in an unlisted language", "signal 1", 512, """
                    Ad,Jo
                    \u00d6rnekleme H\u0131z\u0131,512 hertz

                    Birim,\u00b5V

                    125,00
                    \u2212250,00
                    50,00
                    1500,00
                    """),
            new Export("Samsung", "Lead I", 499.348, """
                    Name,Jo
                    Average heart rate,72
                    Sample rate,499.348 Hz
                    Lead,Lead I

                    0.125
                    -0.25
                    0.05
                    1.5
                    """),
            new Export("Polar Sensor Logger", "ecg", 130, """
                    Phone timestamp;sensor timestamp [ns];timestamp [ms];ecg [uV]
                    2024-07-26T21:56:26.765;599636646177065964;0.0;125
                    2024-07-26T21:56:26.772;599636646184758272;7.692308;-250
                    2024-07-26T21:56:26.780;599636646192450580;15.384616;50
                    2024-07-26T21:56:26.788;599636646200142888;23.076924;1500
                    """),
            new Export("ragged rows with nanoseconds", "ecg", 250, """
                    time,ecg,hr,rr,marker
                    1700000000000000000,0.125
                    1700000000004000000,-0.25,72,830
                    1700000000008000000,0.05
                    1700000000012000000,1.5
                    """),
            new Export("Fitbit", "Thu Oct 08 07:15:06 UTC 2020", 250, """
                    reading_id,reading_time,result_classification,heart_rate,waveform_samples
                    a1,Thu Oct 08 07:15:06 UTC 2020,NSR,61,[1365.25  -2730.5  546.1  16383]
                    """),
            new Export("Withings", "2024-05-01 07:30:12", 300, """
                    date,type,frequency,duration,wearposition,signal,doctor_assessment
                    "2024-05-01 07:30:12",ecg,300,30,1,"125,-250,50,1500",
                    """),
            new Export("OpenSignals", "ECG A2", 1000, """
                    # OpenSignals Text File Format
                    # {"20:16": {"sensor": ["EDA", "ECG"], "column": ["nSeq", "I1", "A1", "A2"], "sampling rate": 1000, "convertedValues": 1}}
                    # EndOfHeader
                    14\t0\t3.5\t0.125\t
                    15\t0\t3.5\t-0.25\t
                    0\t0\t3.5\t0.05\t
                    1\t0\t3.5\t1.5\t
                    """),
            new Export("rdsamp -p -v", "MLII", 360, """
                       Elapsed time\t     V5\t   MLII
                          (seconds)\t   (mV)\t   (mV)
                              0.000\t -0.145\t  0.125
                              0.003\t      -\t -0.250
                              0.006\t -0.145\t  0.050
                              0.008\t -0.145\t  1.500
                    """),
            new Export("rdsamp -c -pd", "II", 250, """
                    'Time and date','II'
                    'hh:mm:ss.mmm dd/mm/yyyy','mV'
                    '[23:59:59.992 31/12/1999]',0.125
                    '[23:59:59.996 31/12/1999]',-0.25
                    '[00:00:00.000 01/01/2000]',0.05
                    '[00:00:00.004 01/01/2000]',1.5
                    """),
            new Export("rdsamp -c -pS", "MLII", 360, """
                    'sample interval','MLII'
                    '0.00277778 sec','mV'
                    0,0.125
                    1,-0.25
                    2,0.05
                    3,1.5
                    """),
            new Export("no header", "signal 1", 500, "0 0.125\n0.002  -0.25\n  0.004 5e-2\n0.006\t1.5 \n"),
            new Export(
                    "NumPy",
                    "ECG",
                    200,
                    "# fs = 200 Hz\n# high-pass: 0.5 Hz\n# ECG (V)\n1.25e-04\n-2.5e-04\n5e-05\n1.5e-03\n"),
            new Export(
                    "spaces in names", "Lead II", 250, "Time (ms)   Lead II (mV)\n0 0.125\n4 -0.25\n8 0.05\n12 1.5\n"),
            new Export(
                    "pandas",
                    "ecg",
                    250,
                    ",time_s,ecg_mV,note\n0,0,0.125,\n1,0.004,-0.25,\"a, b\"\n2,0.008,0.05,\n3,0.012,1.5,\n"),
            new Export(
                    "R",
                    "II",
                    250,
                    "\"t\" \"II\"\n\"1\" 0 0.125\n\"2\" 0.004 -0.25\n\"3\" 0.008 0.05\n\"4\" 0.012 1.5\n"),
            new Export(
                    "quoted decimal commas",
                    "II",
                    250,
                    "II,t\n\"0,125\",0\n\"-0,25\",\"0,004\"\n\"0,05\",\"0,008\"\n\"1,5\",\"0,012\"\n"),
            new Export("Excel", "EKG", 250, """
                    sep=;
                    Messung vom 1.5.2024;;
                    ;;
                    Zeit;"EKG
                    [\u00b5V]";
                    10:15:30,000;125,0;
                    10:15:30,004;-250,0;
                    10:15:30,008;50,0;
                    10:15:30,012;1.500,0;
                    ;;
                    """),
            new Export(
                    "an interval and rules",
                    "ch1",
                    250,
                    "Sample interval: 4 ms\nUnits: uV\nch1|ch2\n---|---\n125|1\n-250|1\n50|1\n1500|1\n"),
            new Export("double spacing", "II", 100, "Rate: 100\nII\n\n0.125\n\n-0.25\n\n0.05\n\n1.5\n\n"),
            new Export("one row", "signal 1", 1000, "Sampling frequency (kHz),1\n0.125,-0.25,0.05,1.5\n"));

    private Exports() {}
}
