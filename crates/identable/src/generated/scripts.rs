// @generated from catalog.toml.
// Edits here are overwritten: change the generator, then run `cargo xtask regenerate`.

use super::Script;
impl Script {
    /// Han With Bopomofo, `Hanb`.
    pub const HAN_WITH_BOPOMOFO: Self = Self(0);
    /// Traditional Han With Latin, `Hntl`.
    pub const TRADITIONAL_HAN_WITH_LATIN: Self = Self(1);
    /// Japanese, `Jpan`.
    pub const JAPANESE: Self = Self(2);
    /// Korean, `Kore`.
    pub const KOREAN: Self = Self(3);
    /// Adlam, `Adlm`.
    pub const ADLAM: Self = Self(4);
    /// Caucasian Albanian, `Aghb`.
    pub const CAUCASIAN_ALBANIAN: Self = Self(5);
    /// Ahom, `Ahom`.
    pub const AHOM: Self = Self(6);
    /// Arabic, `Arab`.
    pub const ARABIC: Self = Self(7);
    /// Imperial Aramaic, `Armi`.
    pub const IMPERIAL_ARAMAIC: Self = Self(8);
    /// Armenian, `Armn`.
    pub const ARMENIAN: Self = Self(9);
    /// Avestan, `Avst`.
    pub const AVESTAN: Self = Self(10);
    /// Balinese, `Bali`.
    pub const BALINESE: Self = Self(11);
    /// Bamum, `Bamu`.
    pub const BAMUM: Self = Self(12);
    /// Bassa Vah, `Bass`.
    pub const BASSA_VAH: Self = Self(13);
    /// Batak, `Batk`.
    pub const BATAK: Self = Self(14);
    /// Bengali, `Beng`.
    pub const BENGALI: Self = Self(15);
    /// Bhaiksuki, `Bhks`.
    pub const BHAIKSUKI: Self = Self(16);
    /// Bopomofo, `Bopo`.
    pub const BOPOMOFO: Self = Self(17);
    /// Brahmi, `Brah`.
    pub const BRAHMI: Self = Self(18);
    /// Braille, `Brai`.
    pub const BRAILLE: Self = Self(19);
    /// Buginese, `Bugi`.
    pub const BUGINESE: Self = Self(20);
    /// Buhid, `Buhd`.
    pub const BUHID: Self = Self(21);
    /// Chakma, `Cakm`.
    pub const CHAKMA: Self = Self(22);
    /// Canadian Aboriginal, `Cans`.
    pub const CANADIAN_ABORIGINAL: Self = Self(23);
    /// Carian, `Cari`.
    pub const CARIAN: Self = Self(24);
    /// Cham, `Cham`.
    pub const CHAM: Self = Self(25);
    /// Cherokee, `Cher`.
    pub const CHEROKEE: Self = Self(26);
    /// Coptic, `Copt`.
    pub const COPTIC: Self = Self(27);
    /// Cypriot, `Cprt`.
    pub const CYPRIOT: Self = Self(28);
    /// Cyrillic, `Cyrl`.
    pub const CYRILLIC: Self = Self(29);
    /// Devanagari, `Deva`.
    pub const DEVANAGARI: Self = Self(30);
    /// Deseret, `Dsrt`.
    pub const DESERET: Self = Self(31);
    /// Duployan, `Dupl`.
    pub const DUPLOYAN: Self = Self(32);
    /// Egyptian Hieroglyphs, `Egyp`.
    pub const EGYPTIAN_HIEROGLYPHS: Self = Self(33);
    /// Elbasan, `Elba`.
    pub const ELBASAN: Self = Self(34);
    /// Ethiopic, `Ethi`.
    pub const ETHIOPIC: Self = Self(35);
    /// Georgian, `Geor`.
    pub const GEORGIAN: Self = Self(36);
    /// Glagolitic, `Glag`.
    pub const GLAGOLITIC: Self = Self(37);
    /// Gothic, `Goth`.
    pub const GOTHIC: Self = Self(38);
    /// Grantha, `Gran`.
    pub const GRANTHA: Self = Self(39);
    /// Greek, `Grek`.
    pub const GREEK: Self = Self(40);
    /// Gujarati, `Gujr`.
    pub const GUJARATI: Self = Self(41);
    /// Gurmukhi, `Guru`.
    pub const GURMUKHI: Self = Self(42);
    /// Hangul, `Hang`.
    pub const HANGUL: Self = Self(43);
    /// Han, `Hani`.
    pub const HAN: Self = Self(44);
    /// Hanunoo, `Hano`.
    pub const HANUNOO: Self = Self(45);
    /// Hatran, `Hatr`.
    pub const HATRAN: Self = Self(46);
    /// Hebrew, `Hebr`.
    pub const HEBREW: Self = Self(47);
    /// Hiragana, `Hira`.
    pub const HIRAGANA: Self = Self(48);
    /// Anatolian Hieroglyphs, `Hluw`.
    pub const ANATOLIAN_HIEROGLYPHS: Self = Self(49);
    /// Pahawh Hmong, `Hmng`.
    pub const PAHAWH_HMONG: Self = Self(50);
    /// Katakana Or Hiragana, `Hrkt`.
    pub const KATAKANA_OR_HIRAGANA: Self = Self(51);
    /// Old Hungarian, `Hung`.
    pub const OLD_HUNGARIAN: Self = Self(52);
    /// Old Italic, `Ital`.
    pub const OLD_ITALIC: Self = Self(53);
    /// Javanese, `Java`.
    pub const JAVANESE: Self = Self(54);
    /// Kayah Li, `Kali`.
    pub const KAYAH_LI: Self = Self(55);
    /// Katakana, `Kana`.
    pub const KATAKANA: Self = Self(56);
    /// Kharoshthi, `Khar`.
    pub const KHAROSHTHI: Self = Self(57);
    /// Khmer, `Khmr`.
    pub const KHMER: Self = Self(58);
    /// Khojki, `Khoj`.
    pub const KHOJKI: Self = Self(59);
    /// Kannada, `Knda`.
    pub const KANNADA: Self = Self(60);
    /// Kaithi, `Kthi`.
    pub const KAITHI: Self = Self(61);
    /// Tai Tham, `Lana`.
    pub const TAI_THAM: Self = Self(62);
    /// Lao, `Laoo`.
    pub const LAO: Self = Self(63);
    /// Latin, `Latn`.
    pub const LATIN: Self = Self(64);
    /// Lepcha, `Lepc`.
    pub const LEPCHA: Self = Self(65);
    /// Limbu, `Limb`.
    pub const LIMBU: Self = Self(66);
    /// Linear A, `Lina`.
    pub const LINEAR_A: Self = Self(67);
    /// Linear B, `Linb`.
    pub const LINEAR_B: Self = Self(68);
    /// Lisu, `Lisu`.
    pub const LISU: Self = Self(69);
    /// Lycian, `Lyci`.
    pub const LYCIAN: Self = Self(70);
    /// Lydian, `Lydi`.
    pub const LYDIAN: Self = Self(71);
    /// Mahajani, `Mahj`.
    pub const MAHAJANI: Self = Self(72);
    /// Mandaic, `Mand`.
    pub const MANDAIC: Self = Self(73);
    /// Manichaean, `Mani`.
    pub const MANICHAEAN: Self = Self(74);
    /// Marchen, `Marc`.
    pub const MARCHEN: Self = Self(75);
    /// Mende Kikakui, `Mend`.
    pub const MENDE_KIKAKUI: Self = Self(76);
    /// Meroitic Cursive, `Merc`.
    pub const MEROITIC_CURSIVE: Self = Self(77);
    /// Meroitic Hieroglyphs, `Mero`.
    pub const MEROITIC_HIEROGLYPHS: Self = Self(78);
    /// Malayalam, `Mlym`.
    pub const MALAYALAM: Self = Self(79);
    /// Modi, `Modi`.
    pub const MODI: Self = Self(80);
    /// Mongolian, `Mong`.
    pub const MONGOLIAN: Self = Self(81);
    /// Mro, `Mroo`.
    pub const MRO: Self = Self(82);
    /// Meetei Mayek, `Mtei`.
    pub const MEETEI_MAYEK: Self = Self(83);
    /// Multani, `Mult`.
    pub const MULTANI: Self = Self(84);
    /// Myanmar, `Mymr`.
    pub const MYANMAR: Self = Self(85);
    /// Old North Arabian, `Narb`.
    pub const OLD_NORTH_ARABIAN: Self = Self(86);
    /// Nabataean, `Nbat`.
    pub const NABATAEAN: Self = Self(87);
    /// Newa, `Newa`.
    pub const NEWA: Self = Self(88);
    /// Nko, `Nkoo`.
    pub const NKO: Self = Self(89);
    /// Ogham, `Ogam`.
    pub const OGHAM: Self = Self(90);
    /// Ol Chiki, `Olck`.
    pub const OL_CHIKI: Self = Self(91);
    /// Old Turkic, `Orkh`.
    pub const OLD_TURKIC: Self = Self(92);
    /// Oriya, `Orya`.
    pub const ORIYA: Self = Self(93);
    /// Osage, `Osge`.
    pub const OSAGE: Self = Self(94);
    /// Osmanya, `Osma`.
    pub const OSMANYA: Self = Self(95);
    /// Palmyrene, `Palm`.
    pub const PALMYRENE: Self = Self(96);
    /// Pau Cin Hau, `Pauc`.
    pub const PAU_CIN_HAU: Self = Self(97);
    /// Old Permic, `Perm`.
    pub const OLD_PERMIC: Self = Self(98);
    /// Phags Pa, `Phag`.
    pub const PHAGS_PA: Self = Self(99);
    /// Inscriptional Pahlavi, `Phli`.
    pub const INSCRIPTIONAL_PAHLAVI: Self = Self(100);
    /// Psalter Pahlavi, `Phlp`.
    pub const PSALTER_PAHLAVI: Self = Self(101);
    /// Phoenician, `Phnx`.
    pub const PHOENICIAN: Self = Self(102);
    /// Miao, `Plrd`.
    pub const MIAO: Self = Self(103);
    /// Inscriptional Parthian, `Prti`.
    pub const INSCRIPTIONAL_PARTHIAN: Self = Self(104);
    /// Rejang, `Rjng`.
    pub const REJANG: Self = Self(105);
    /// Runic, `Runr`.
    pub const RUNIC: Self = Self(106);
    /// Samaritan, `Samr`.
    pub const SAMARITAN: Self = Self(107);
    /// Old South Arabian, `Sarb`.
    pub const OLD_SOUTH_ARABIAN: Self = Self(108);
    /// Saurashtra, `Saur`.
    pub const SAURASHTRA: Self = Self(109);
    /// SignWriting, `Sgnw`.
    pub const SIGNWRITING: Self = Self(110);
    /// Shavian, `Shaw`.
    pub const SHAVIAN: Self = Self(111);
    /// Sharada, `Shrd`.
    pub const SHARADA: Self = Self(112);
    /// Siddham, `Sidd`.
    pub const SIDDHAM: Self = Self(113);
    /// Khudawadi, `Sind`.
    pub const KHUDAWADI: Self = Self(114);
    /// Sinhala, `Sinh`.
    pub const SINHALA: Self = Self(115);
    /// Sora Sompeng, `Sora`.
    pub const SORA_SOMPENG: Self = Self(116);
    /// Sundanese, `Sund`.
    pub const SUNDANESE: Self = Self(117);
    /// Syloti Nagri, `Sylo`.
    pub const SYLOTI_NAGRI: Self = Self(118);
    /// Syriac, `Syrc`.
    pub const SYRIAC: Self = Self(119);
    /// Tagbanwa, `Tagb`.
    pub const TAGBANWA: Self = Self(120);
    /// Takri, `Takr`.
    pub const TAKRI: Self = Self(121);
    /// Tai Le, `Tale`.
    pub const TAI_LE: Self = Self(122);
    /// New Tai Lue, `Talu`.
    pub const NEW_TAI_LUE: Self = Self(123);
    /// Tamil, `Taml`.
    pub const TAMIL: Self = Self(124);
    /// Tangut, `Tang`.
    pub const TANGUT: Self = Self(125);
    /// Tai Viet, `Tavt`.
    pub const TAI_VIET: Self = Self(126);
    /// Telugu, `Telu`.
    pub const TELUGU: Self = Self(127);
    /// Tifinagh, `Tfng`.
    pub const TIFINAGH: Self = Self(128);
    /// Tagalog, `Tglg`.
    pub const TAGALOG: Self = Self(129);
    /// Thaana, `Thaa`.
    pub const THAANA: Self = Self(130);
    /// Thai, `Thai`.
    pub const THAI: Self = Self(131);
    /// Tibetan, `Tibt`.
    pub const TIBETAN: Self = Self(132);
    /// Tirhuta, `Tirh`.
    pub const TIRHUTA: Self = Self(133);
    /// Ugaritic, `Ugar`.
    pub const UGARITIC: Self = Self(134);
    /// Vai, `Vaii`.
    pub const VAI: Self = Self(135);
    /// Warang Citi, `Wara`.
    pub const WARANG_CITI: Self = Self(136);
    /// Old Persian, `Xpeo`.
    pub const OLD_PERSIAN: Self = Self(137);
    /// Cuneiform, `Xsux`.
    pub const CUNEIFORM: Self = Self(138);
    /// Yi, `Yiii`.
    pub const YI: Self = Self(139);
    /// Inherited, `Zinh`.
    pub const INHERITED: Self = Self(140);
    /// Common, `Zyyy`.
    pub const COMMON: Self = Self(141);
    /// Unknown, `Zzzz`.
    pub const UNKNOWN: Self = Self(142);
    /// Masaram Gondi, `Gonm`.
    pub const MASARAM_GONDI: Self = Self(143);
    /// Nushu, `Nshu`.
    pub const NUSHU: Self = Self(144);
    /// Soyombo, `Soyo`.
    pub const SOYOMBO: Self = Self(145);
    /// Zanabazar Square, `Zanb`.
    pub const ZANABAZAR_SQUARE: Self = Self(146);
    /// Dogra, `Dogr`.
    pub const DOGRA: Self = Self(147);
    /// Gunjala Gondi, `Gong`.
    pub const GUNJALA_GONDI: Self = Self(148);
    /// Makasar, `Maka`.
    pub const MAKASAR: Self = Self(149);
    /// Medefaidrin, `Medf`.
    pub const MEDEFAIDRIN: Self = Self(150);
    /// Hanifi Rohingya, `Rohg`.
    pub const HANIFI_ROHINGYA: Self = Self(151);
    /// Sogdian, `Sogd`.
    pub const SOGDIAN: Self = Self(152);
    /// Old Sogdian, `Sogo`.
    pub const OLD_SOGDIAN: Self = Self(153);
    /// Elymaic, `Elym`.
    pub const ELYMAIC: Self = Self(154);
    /// Nyiakeng Puachue Hmong, `Hmnp`.
    pub const NYIAKENG_PUACHUE_HMONG: Self = Self(155);
    /// Nandinagari, `Nand`.
    pub const NANDINAGARI: Self = Self(156);
    /// Wancho, `Wcho`.
    pub const WANCHO: Self = Self(157);
    /// Chorasmian, `Chrs`.
    pub const CHORASMIAN: Self = Self(158);
    /// Dives Akuru, `Diak`.
    pub const DIVES_AKURU: Self = Self(159);
    /// Khitan Small Script, `Kits`.
    pub const KHITAN_SMALL_SCRIPT: Self = Self(160);
    /// Yezidi, `Yezi`.
    pub const YEZIDI: Self = Self(161);
    /// Cypro Minoan, `Cpmn`.
    pub const CYPRO_MINOAN: Self = Self(162);
    /// Old Uyghur, `Ougr`.
    pub const OLD_UYGHUR: Self = Self(163);
    /// Tangsa, `Tnsa`.
    pub const TANGSA: Self = Self(164);
    /// Toto, `Toto`.
    pub const TOTO: Self = Self(165);
    /// Vithkuqi, `Vith`.
    pub const VITHKUQI: Self = Self(166);
    /// Kawi, `Kawi`.
    pub const KAWI: Self = Self(167);
    /// Nag Mundari, `Nagm`.
    pub const NAG_MUNDARI: Self = Self(168);
    /// Garay, `Gara`.
    pub const GARAY: Self = Self(169);
    /// Gurung Khema, `Gukh`.
    pub const GURUNG_KHEMA: Self = Self(170);
    /// Kirat Rai, `Krai`.
    pub const KIRAT_RAI: Self = Self(171);
    /// Ol Onal, `Onao`.
    pub const OL_ONAL: Self = Self(172);
    /// Sunuwar, `Sunu`.
    pub const SUNUWAR: Self = Self(173);
    /// Todhri, `Todr`.
    pub const TODHRI: Self = Self(174);
    /// Tulu Tigalari, `Tutg`.
    pub const TULU_TIGALARI: Self = Self(175);
    /// Beria Erfe, `Berf`.
    pub const BERIA_ERFE: Self = Self(176);
    /// Sidetic, `Sidt`.
    pub const SIDETIC: Self = Self(177);
    /// Tai Yo, `Tayo`.
    pub const TAI_YO: Self = Self(178);
    /// Tolong Siki, `Tols`.
    pub const TOLONG_SIKI: Self = Self(179);
    /// Jurchen, `Jurc`.
    pub const JURCHEN: Self = Self(180);
    /// Proto Cuneiform, `Pcun`.
    pub const PROTO_CUNEIFORM: Self = Self(181);
    /// Seal, `Seal`.
    pub const SEAL: Self = Self(182);
}
/// The code, long name and other aliases of each script.
pub(super) static NAMES: &str = "Hanb Han_With_BopomofoHntl Traditional_Han_With_LatinJpan JapaneseKore KoreanAdlm AdlamAghb Caucasian_AlbanianAhom AhomArab ArabicArmi Imperial_AramaicArmn ArmenianAvst AvestanBali BalineseBamu BamumBass Bassa_VahBatk BatakBeng BengaliBhks BhaiksukiBopo BopomofoBrah BrahmiBrai BrailleBugi BugineseBuhd BuhidCakm ChakmaCans Canadian_AboriginalCari CarianCham ChamCher CherokeeCopt Coptic QaacCprt CypriotCyrl CyrillicDeva DevanagariDsrt DeseretDupl DuployanEgyp Egyptian_HieroglyphsElba ElbasanEthi EthiopicGeor GeorgianGlag GlagoliticGoth GothicGran GranthaGrek GreekGujr GujaratiGuru GurmukhiHang HangulHani HanHano HanunooHatr HatranHebr HebrewHira HiraganaHluw Anatolian_HieroglyphsHmng Pahawh_HmongHrkt Katakana_Or_HiraganaHung Old_HungarianItal Old_ItalicJava JavaneseKali Kayah_LiKana KatakanaKhar KharoshthiKhmr KhmerKhoj KhojkiKnda KannadaKthi KaithiLana Tai_ThamLaoo LaoLatn LatinLepc LepchaLimb LimbuLina Linear_ALinb Linear_BLisu LisuLyci LycianLydi LydianMahj MahajaniMand MandaicMani ManichaeanMarc MarchenMend Mende_KikakuiMerc Meroitic_CursiveMero Meroitic_HieroglyphsMlym MalayalamModi ModiMong MongolianMroo MroMtei Meetei_MayekMult MultaniMymr MyanmarNarb Old_North_ArabianNbat NabataeanNewa NewaNkoo NkoOgam OghamOlck Ol_ChikiOrkh Old_TurkicOrya OriyaOsge OsageOsma OsmanyaPalm PalmyrenePauc Pau_Cin_HauPerm Old_PermicPhag Phags_PaPhli Inscriptional_PahlaviPhlp Psalter_PahlaviPhnx PhoenicianPlrd MiaoPrti Inscriptional_ParthianRjng RejangRunr RunicSamr SamaritanSarb Old_South_ArabianSaur SaurashtraSgnw SignWritingShaw ShavianShrd SharadaSidd SiddhamSind KhudawadiSinh SinhalaSora Sora_SompengSund SundaneseSylo Syloti_NagriSyrc SyriacTagb TagbanwaTakr TakriTale Tai_LeTalu New_Tai_LueTaml TamilTang TangutTavt Tai_VietTelu TeluguTfng TifinaghTglg TagalogThaa ThaanaThai ThaiTibt TibetanTirh TirhutaUgar UgariticVaii VaiWara Warang_CitiXpeo Old_PersianXsux CuneiformYiii YiZinh Inherited QaaiZyyy CommonZzzz UnknownGonm Masaram_GondiNshu NushuSoyo SoyomboZanb Zanabazar_SquareDogr DograGong Gunjala_GondiMaka MakasarMedf MedefaidrinRohg Hanifi_RohingyaSogd SogdianSogo Old_SogdianElym ElymaicHmnp Nyiakeng_Puachue_HmongNand NandinagariWcho WanchoChrs ChorasmianDiak Dives_AkuruKits Khitan_Small_ScriptYezi YezidiCpmn Cypro_MinoanOugr Old_UyghurTnsa TangsaToto TotoVith VithkuqiKawi KawiNagm Nag_MundariGara GarayGukh Gurung_KhemaKrai Kirat_RaiOnao Ol_OnalSunu SunuwarTodr TodhriTutg Tulu_TigalariBerf Beria_ErfeSidt SideticTayo Tai_YoTols Tolong_SikiJurc JurchenPcun Proto_CuneiformSeal Seal";
/// Where each script starts in `NAMES`, and where the last one ends.
pub(super) const STARTS: &[u16] = &[
    0, 22, 53, 66, 77, 87, 110, 119, 130, 151, 164, 176, 189, 199, 213, 223, 235, 249,
    262, 273, 285, 298, 308, 319, 343, 354, 363, 376, 392, 404, 417, 432, 444, 457, 482,
    494, 507, 520, 535, 546, 558, 568, 581, 594, 605, 613, 625, 636, 647, 660, 686, 703,
    728, 746, 761, 774, 787, 800, 815, 825, 836, 848, 859, 872, 880, 890, 901, 911, 924,
    937, 946, 957, 968, 981, 993, 1008, 1020, 1038, 1059, 1084, 1098, 1107, 1121, 1129,
    1146, 1158, 1170, 1192, 1206, 1215, 1223, 1233, 1246, 1261, 1271, 1281, 1293, 1307,
    1323, 1338, 1351, 1377, 1397, 1412, 1421, 1448, 1459, 1469, 1483, 1505, 1520, 1536,
    1548, 1560, 1572, 1586, 1598, 1615, 1629, 1646, 1657, 1670, 1680, 1691, 1707, 1717,
    1728, 1741, 1752, 1765, 1777, 1788, 1797, 1809, 1821, 1834, 1842, 1858, 1874, 1888,
    1895, 1914, 1925, 1937, 1955, 1965, 1977, 1998, 2008, 2026, 2038, 2054, 2074, 2086,
    2102, 2114, 2141, 2157, 2168, 2183, 2199, 2223, 2234, 2251, 2266, 2277, 2286, 2299,
    2308, 2324, 2334, 2351, 2365, 2377, 2389, 2400, 2418, 2433, 2445, 2456, 2472, 2484,
    2504, 2513,
];
