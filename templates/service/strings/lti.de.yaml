lti:
  window:
    title: Ihre Badges brauchen ein eigenes Fenster
    lead: Ihr Browser blockiert Cookies innerhalb der Kursseite.
    open: In neuem Fenster öffnen
refusals:
  lti-spent:
    title: Dieser Besuch ist abgelaufen
    lead: Gehen Sie zurück zu Ihrem Kurs, laden Sie die Seite neu, und wählen Sie den Link zu den Badges noch einmal.
  lti-cookies:
    title: Ihr Browser hat unser Cookie nicht behalten
    lead: Erlauben Sie Cookies für diese Website, und öffnen Sie den Link in Ihrem Kurs noch einmal. Eine Lehrkraft kann auch einstellen, dass er sich in einem neuen Fenster öffnet.
  lti-role:
    title: Badges sind für die Lehrenden und Lernenden eines Kurses
    lead: Laut Ihrer Lernplattform sind Sie in diesem Kurs keines von beiden. Wenn das nicht stimmt, lassen Sie sich einschreiben.
  lti-declined:
    title: Ihre Lernplattform hat Sie nicht angemeldet
    lead: Melden Sie sich dort an, und öffnen Sie den Link in Ihrem Kurs noch einmal. Wenn es wieder vorkommt, kann eine Lehrkraft einstellen, dass er sich in einem neuen Fenster öffnet.
  lti-missing-data:
    title: Die Anfrage der Lernplattform ist unvollständig
    lead: Öffnen Sie den Link in Ihrem Kurs. Wenn es wieder vorkommt, sollte die Administration der Plattform prüfen, ob die Anmeldung Issuer, Client-ID, Login-Hint und Ziel-Link sendet.
  lti-missing-user:
    title: Die Lernplattform hat nicht gesagt, wer Sie sind
    lead: Melden Sie sich dort an, nicht als Gast. Eine Lehrkraft sollte prüfen, dass der Datenschutz des Tools nicht auf „anonym“ steht.
  lti-missing-course:
    title: Die Lernplattform hat keinen Kurs genannt
    lead: Eine Lehrkraft sollte den Link in einem Kurs anlegen, nicht auf einer Startseite oder in einem Profil.
  lti-missing-link:
    title: Die Lernplattform hat den Link nicht benannt
    lead: Eine Lehrkraft sollte den Link im Kurs neu anlegen, als externes Tool.
  lti-message-type:
    title: Diese Art von Link wird nicht unterstützt
    lead: Eine Lehrkraft sollte ihn als gewöhnliches externes Tool anlegen, ohne „Deep Linking“ oder Inhaltsauswahl.
  lti-target:
    title: Der Link führt nicht zu diesem Dienst
    lead: Eine Lehrkraft sollte als URL des Tools genau die Start-URL eintragen, die der Aussteller genannt hat.
  lti-unsigned:
    title: Dem Link fehlen Schlüssel und Kennwort
    lead: Eine Lehrkraft sollte den Anwenderschlüssel (Consumer Key) und das Kennwort (Shared Secret) des Ausstellers in den Einstellungen des Tools eintragen.
  lti-consumer-key:
    title: Der Anwenderschlüssel ist hier unbekannt
    lead: Eine Lehrkraft sollte den Anwenderschlüssel (Consumer Key) noch einmal in die Einstellungen des Tools kopieren oder den Aussteller fragen, ob er noch gilt.
  lti-secret:
    title: Das Kennwort (Shared Secret) oder die Start-URL ist falsch
    lead: Eine Lehrkraft sollte beides noch einmal in die Einstellungen des Tools kopieren, ohne Leerzeichen davor oder danach. Vielleicht hat der Aussteller das Kennwort ersetzt.
  lti-signature-method:
    title: Die Signatur des Links wird nicht unterstützt
    lead: Eine Lehrkraft sollte in den Einstellungen des Tools HMAC-SHA1 oder HMAC-SHA256 wählen.
  lti-clock:
    title: Der Link wurde vor zu langer Zeit geöffnet
    lead: Laden Sie die Kursseite neu, und wählen Sie den Link noch einmal. Wenn es wieder vorkommt, geht die Uhr der Lernplattform oder dieses Dienstes falsch.
  lti-registration:
    title: Diese Lernplattform ist hier nicht eingetragen
    lead: Ihre Administration sollte dem Aussteller der Badges die genaue Plattform-ID und Client-ID nennen.
  lti-deployment:
    title: Diese Installation des Tools ist hier nicht eingetragen
    lead: Die Administration der Plattform sollte dem Aussteller der Badges die Deployment-ID nennen.
  lti-signature:
    title: Die Signatur der Lernplattform ließ sich nicht bestätigen
    lead: Versuchen Sie es noch einmal. Wenn es wieder vorkommt, sollte der Aussteller der Badges die URL des Schlüsselsatzes der Plattform prüfen, und ob sie mit RS256 signiert.
  lti-keys:
    title: Die Schlüssel der Lernplattform ließen sich nicht abrufen
    lead: Versuchen Sie es in ein paar Minuten noch einmal. Wenn es wieder vorkommt, sollte der Aussteller der Badges die URL des Schlüsselsatzes der Plattform prüfen.
