import type { tray as english } from "../en-US/tray.ts";

export const tray: typeof english = {
  "command.showWindow": "Afficher la fenêtre",
  "command.showTray": "Afficher l’icône de notification",
  "command.stayResident": "Rester actif après la fermeture",
  "settings.resident": "Zone de notification et arrière-plan",
  "resident.off": "Les opérations continuent une fois la fenêtre fermée, et le démarrage suivant est rapide.",
  "resident.hides":
    "Fermer la fenêtre la range dans la zone de notification, et les opérations continuent. « Quitter » arrête le programme.",
  "resident.noTray":
    "Ce bureau n’a pas de zone de notification : fermer la fenêtre la réduit. « Quitter » arrête le programme.",
  "resident.noIcon": "Sans l’icône de notification, fermer la fenêtre la réduit. « Quitter » arrête le programme.",
  "tray.progress": "{share, number, percent}",
  "hotkey.label": "Raccourci global",
  "hotkey.hint": "Affiche ou ferme la fenêtre depuis tout programme, tant que celui-ci reste actif.",
  "hotkey.none": "Aucun",
  "hotkey.remove": "Supprimer le raccourci global",
  "hotkey.refused":
    "{keys} ne peut pas afficher la fenêtre : un autre programme ou le système l’utilise. Choisissez un autre raccourci.",
  "hotkey.unusable":
    "{keys} ne peut pas servir de raccourci global. Maintenez Ctrl ou Alt avec une lettre, un chiffre ou une touche de fonction.",
  "hotkey.unsupported":
    "Sous Wayland, seul le bureau peut définir un tel raccourci. Dans ses réglages du clavier, ajoutez-en un qui lance File Explorer.",
};
